// Loads a module of the source, for the few tests that the package's own exports cannot serve.
import path from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from './markers.js';

export function importSource(file) {
  const { outputFiles } = buildSync({
    mainFields: ['module', 'main'],
    // The compilers are found from here.
    define: { 'import.meta.url': JSON.stringify(import.meta.url) },
    banner: {
      js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(import.meta.url)});`,
    },
    entryPoints: [path.join(ROOT, file)],
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
