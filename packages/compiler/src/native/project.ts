import { SyntaxKind } from 'typescript/ast';
import { SymbolFlags } from 'typescript/sync';
import type { API, NodeHandle, Project as NativeProject, UnionType } from 'typescript/sync';
import { queriesOf } from '../checker.ts';
import type { RawChecker, RawSymbol } from '../checker.ts';
import { DiskReads } from '../disk-reads.ts';
import { isDefaultLibrary } from '../project.ts';
import type { Project, SyntaxProblem } from '../project.ts';
import { Surroundings } from '../surroundings.ts';
import type { SourceFile } from '../syntax.ts';
import type { SearchedText } from '../text-file.ts';
import type { RemoteFile } from './remote-file.ts';
import { dialect, nativeView } from './tree.ts';
import type { Trees } from './trees.ts';

interface Parts {
  readonly api: API;
  readonly trees: Trees;
  readonly root: string;
  readonly disk: DiskReads;
  textOf(path: string): SearchedText;
}

export function nativeProject(
  { program, checker }: NativeProject,
  { api, trees, root, disk, textOf }: Parts,
): Project {
  function targetsAt(names: readonly object[]): (RawSymbol | undefined)[] {
    const symbols = checker.getSymbolAtLocation(names as never[]);
    const aliases = symbols.filter((symbol) => symbol && symbol.flags & SymbolFlags.Alias);
    const targets = api.batch(...aliases.map((alias) => checker.getAliasedSymbol.gen(alias!)));
    const targetOf = new Map(aliases.map((alias, index) => [alias, targets[index]]));
    return symbols.map((symbol) => (targetOf.get(symbol) ?? symbol) as RawSymbol | undefined);
  }

  function parse(name: string, text: string): SourceFile {
    const lease = api.createSourceFile(name, text);
    const { file } = nativeView(lease.sourceFile as unknown as RemoteFile);
    lease.dispose();
    return file;
  }

  let knownPaths: string[] | undefined;
  const paths = (): string[] =>
    (knownPaths ??= program.getSourceFileNames().filter((path) => !isDefaultLibrary(path)));

  let spellings: Map<string, string> | undefined;
  /** Where case does not matter, the compiler's key for a file is in lower case. */
  function spellingOf(key: string): string {
    spellings ??= new Map(paths().map((path) => [api.getCanonicalFileName(path), path]));
    return spellings.get(key) ?? key;
  }

  return {
    root,
    options: program.getCompilerOptions(),
    surroundings: new Surroundings(parse, disk),
    file: (path) => trees.file(path),
    files: (wanted) => trees.files(wanted),
    paths,
    textOf: (path) => textOf(path).text,
    contains: (path, text) => textOf(path).contains(text),
    offerText: (path, text) => textOf(path).offer(text),
    modulesAt: (specifiers) =>
      api
        .batch(...specifiers.map(({ path, offset }) => checker.getSymbolAtPosition.gen(path, offset)))
        .map((module) => module?.declarations.find(({ kind }) => kind === SyntaxKind.SourceFile)?.path)
        .map((key) => key && spellingOf(key)),
    syntaxErrors: (wanted) =>
      wanted.length === 0
        ? []
        : program.getSyntacticDiagnostics(wanted).map(({ fileName, text, pos, end }): SyntaxProblem => ({
            path: fileName!,
            message: text,
            start: pos,
            end,
          })),
    ...queriesOf({
      dialect,
      targetsAt,
      checker: () => checker as unknown as RawChecker,
      resolve: (declaration) => trees.nodeOf(declaration as NodeHandle),
      exportOf: (module, name) =>
        checker.getMemberInModuleExports(module as never, name) as RawSymbol | undefined,
      pathOf: (declaration) => (declaration as NodeHandle).path,
      constituentsOf: (type) => (type as UnionType).getTypes(),
    }),
  };
}
