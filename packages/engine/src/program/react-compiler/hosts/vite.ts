import { BABEL_PLUGIN } from './babel.ts';
import { scriptsNamed } from './host.ts';
import type { Host } from './host.ts';

export const vite: Host = {
  files: scriptsNamed('vite.config'),
  switches: [
    { plugin: BABEL_PLUGIN, under: /^plugins\.(babel\.|babelConfig\.)?plugins$/ },
    { call: 'reactCompilerPreset', under: /^plugins\.presets$/ },
    { property: 'compiler', under: /^plugins$/, inFileWith: '@vitejs/plugin-react' },
  ],
  isBuild: true,
  ignoresBabelConfig: true,
};
