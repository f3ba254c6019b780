// Bundles the extension and packs it into a .vsix at the root of the repository.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { build } from 'esbuild';

// Fetched on demand, without scripts: it is large, and its signing tool may download a binary on install.
const VSCE = 'npm exec --yes --ignore-scripts --workspaces=false -- @vscode/vsce@3.9.2';

process.chdir(import.meta.dirname);
fs.rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.cjs',
  bundle: true,
  platform: 'node',
  target: 'node22',
  format: 'cjs',
  external: ['vscode'],
  minify: true,
  metafile: true,
  logLevel: 'warning',
});

const libraries = new Set(
  Object.keys(metafile.inputs).flatMap((input) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
);
const notices = [...libraries].sort().flatMap((folder) => [
  folder.split('node_modules/').at(-1),
  ...fs
    .readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => fs.readFileSync(`${folder}/${file}`, 'utf8')),
]);
fs.writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join('\n\n'));
fs.copyFileSync('../../LICENSE', 'dist/LICENSE');

execSync(
  `${VSCE} package --no-dependencies --allow-missing-repository --skip-license --out ../../stable-hooks.vsix`,
  { stdio: 'inherit' },
);
