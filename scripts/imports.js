// Resolves every import of a checkout with the native compiler, as we configure it, and with the checkout's own
// `tsc`, and lists those on which they differ.
//
//   node scripts/imports.js <checkout>...
import { createRequire } from 'node:module';
import path from 'node:path';
import { importSource } from '../test/support/internals.js';

const { Workspace, isInstalled } = await importSource('packages/compiler/src/index.ts');

for (const folder of process.argv.slice(2).map((each) => path.resolve(each))) {
  const config = path.join(folder, 'tsconfig.json');
  const ts = createRequire(config)('typescript');
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(config, {}, host);
  const theirs = ts.createProgram(fileNames, options);
  const checker = theirs.getTypeChecker();
  const workspace = new Workspace({ cwd: folder, compiler: 'native' });
  workspace.configListing(fileNames[0]);
  const ours = workspace.projectOf(config);

  let [total, differing] = [0, 0];
  for (const source of theirs.getSourceFiles().filter(({ fileName }) => !isInstalled(fileName))) {
    const written = source.statements.flatMap(({ moduleSpecifier }) => moduleSpecifier ?? []);
    const seen = ours
      .file(source.fileName)
      ?.root.statements.flatMap(({ moduleSpecifier }) => moduleSpecifier ?? []);
    written.forEach((specifier, index) => {
      const expected = checker.getSymbolAtLocation(specifier)?.declarations?.[0]?.getSourceFile().fileName;
      const found = seen && ours.declarationsOf(seen[index])[0]?.file.path;
      total++;
      if (expected === found) return;
      differing++;
      const [where, tsc, native] = [source.fileName, expected, found].map(
        (each) => each && path.relative(folder, each),
      );
      console.log(`${where}: '${specifier.text}' is ${tsc} to tsc, and ${native} to us`);
    });
  }
  workspace.close();
  console.log(
    `${path.basename(folder)}: ${differing} of ${total} imports differ from TypeScript ${ts.version}`,
  );
  if (differing > 0) process.exitCode = 1;
}
