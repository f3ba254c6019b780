import { scriptsNamed } from './host.ts';
import type { Host } from './host.ts';

export const next: Host = {
  files: scriptsNamed('next.config'),
  switches: [{ property: 'reactCompiler', under: /^(experimental)?$/ }],
  isBuild: true,
};
