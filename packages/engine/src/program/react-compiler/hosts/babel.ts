import { scriptsNamed } from './host.ts';
import type { Host } from './host.ts';

export const BABEL_PLUGIN = /^(module:)?(babel-plugin-)?react-compiler$/;

export const babel: Host = {
  files: [
    '.babelrc',
    '.babelrc.json',
    'babel.config.json',
    ...['.babelrc', 'babel.config'].flatMap(scriptsNamed),
  ],
  manifestField: 'babel',
  switches: [
    { plugin: BABEL_PLUGIN, under: /^plugins$/ },
    // An option of babel-preset-expo.
    { property: 'react-compiler', under: /^presets$/, onlyAdjusts: true },
  ],
  // It may serve the tests alone, while a bundler has plugins of its own.
  isBuild: false,
};
