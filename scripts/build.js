// Bundles the workspaces into dist/, which is what the package ships.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';

const root = path.dirname(import.meta.dirname);
process.chdir(root);

const common = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  // CommonJS serves both kinds of ESLint config, and can load the classic compiler on demand. An `import()` of
  // our own code would wrap all that it imports in functions, which V8 parses twice and cannot shake.
  format: 'cjs',
  mainFields: ['module', 'main'],
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: { js: `'use strict';\nconst importMetaUrl = require('node:url').pathToFileURL(__filename).href;` },
  metafile: true,
  logLevel: 'warning',
};

/** The licences of the libraries inside the bundles. */
function notices(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(
    inputs.flatMap((input) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
  );
  const sections = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
    const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [
      `${name} ${version} (${license})`,
      ...files.map((file) => fs.readFileSync(`${folder}/${file}`, 'utf8')),
    ].join('\n\n');
  });
  return sections.join(`\n\n${'-'.repeat(80)}\n\n`);
}

/** Runs the engine's own description of its settings, from a bundle that is not shipped. */
async function settingsSchema() {
  const outfile = path.resolve('dist/schema.cjs');
  await build({ ...common, entryPoints: ['packages/engine/src/session/settings-json-schema.ts'], outfile });
  const schema = createRequire(import.meta.url)(outfile).settingsJsonSchema();
  fs.rmSync(outfile);
  return `${JSON.stringify(schema, null, 2)}\n`;
}

fs.rmSync('dist', { recursive: true, force: true });
const shipped = await Promise.all([
  build({
    ...common,
    entryPoints: { eslint: 'packages/eslint-plugin/src/index.ts' },
    outdir: 'dist',
    footer: { js: 'module.exports = module.exports.default;' },
  }),
  build({
    ...common,
    entryPoints: { cli: 'packages/cli/src/launch.ts' },
    outdir: 'dist',
    banner: { js: `#!/usr/bin/env node\n${common.banner.js}` },
  }),
  build({
    ...common,
    entryPoints: {
      commands: 'packages/cli/src/main.ts',
      lsp: 'packages/language-server/src/server.ts',
      yaml: 'packages/cli/src/migrate/yaml.ts',
    },
    outdir: 'dist',
  }),
]);
// One character outside ASCII, even in a comment, makes V8 keep a whole bundle at two bytes a character.
for (const file of shipped.flatMap(({ metafile }) => Object.keys(metafile.outputs))) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escape));
}
fs.copyFileSync('packages/eslint-plugin/eslint.d.cts', 'dist/eslint.d.cts');
fs.writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(shipped));
fs.writeFileSync('dist/schema.json', await settingsSchema());
fs.chmodSync('dist/cli.cjs', 0o755);
