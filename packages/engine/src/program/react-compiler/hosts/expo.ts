import { scriptsNamed } from './host.ts';
import type { Host } from './host.ts';

export const expo: Host = {
  files: ['app.json', 'app.config.json', ...scriptsNamed('app.config')],
  switches: [{ property: 'reactCompiler', under: /^(expo\.)?experiments$/ }],
  // Other tools have files of these names too.
  isBuild: false,
  filesOverride: true,
};
