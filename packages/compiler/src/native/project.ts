import { SymbolFlags } from 'typescript/sync';
import type { API, NodeHandle, Project as NativeProject, UnionType } from 'typescript/sync';
import { queriesOf } from '../checker.ts';
import type { RawChecker, RawSymbol } from '../checker.ts';
import { isDefaultLibrary } from '../project.ts';
import type { Project, SyntaxProblem } from '../project.ts';
import type { Node, SourceFile } from '../syntax.ts';
import type { SearchedText } from '../text-file.ts';
import type { Channel, Request } from './channel.ts';
import type { RemoteFile } from './internals.ts';
import { dialect, nativeView } from './tree.ts';

export function nativeProject(
  native: NativeProject,
  { api, channel }: { api: API; channel: Channel },
  root: string,
  textOf: (path: string) => SearchedText,
): Project {
  const { program, checker } = native;
  let paths: string[] | undefined;
  const files = new Map<string, SourceFile | undefined>();
  /** By the compiler's number for each. */
  const declaringFiles = new Map<string | undefined, RemoteFile>();

  function file(path: string): SourceFile | undefined {
    if (!files.has(path)) {
      const remote = program.getSourceFile(path) as unknown as RemoteFile | undefined;
      files.set(path, remote && nativeView(remote).file);
    }
    return files.get(path);
  }

  function targetsAt(names: readonly object[]): (RawSymbol | undefined)[] {
    const symbols = checker.getSymbolAtLocation(names as never[]);
    const aliases = symbols.filter((symbol) => symbol && symbol.flags & SymbolFlags.Alias);
    const targets = api.batch(...aliases.map((alias) => checker.getAliasedSymbol.gen(alias!)));
    const targetOf = new Map(aliases.map((alias, index) => [alias, targets[index]]));
    return symbols.map((symbol) => (targetOf.get(symbol) ?? symbol) as RawSymbol | undefined);
  }

  function resolve(handle: NodeHandle): Node {
    let remote = declaringFiles.get(handle.sourceFileId);
    if (!remote) {
      remote = program.getSourceFile(handle.path) as unknown as RemoteFile | undefined;
      // A second copy of a package stands for the first.
      if (!remote || remote.nodeId !== handle.sourceFileId) remote = handle.resolve(native)!.getSourceFile() as unknown as RemoteFile;
      declaringFiles.set(handle.sourceFileId, remote);
    }
    return nativeView(remote, handle.index);
  }

  return {
    root,
    options: program.getCompilerOptions(),
    file,
    *files(wanted) {
      let sent = 0;
      for (const [index, path] of wanted.entries()) {
        for (sent = Math.max(sent, index); sent < wanted.length; sent++) {
          const request = program.getSourceFile.gen(wanted[sent]!).next();
          if (!request.done && !channel.sendAhead(request.value as Request)) break;
        }
        const found = file(path);
        if (found) yield [path, found];
      }
    },
    paths: () => (paths ??= program.getSourceFileNames().filter((path) => !isDefaultLibrary(path))),
    textOf: (path) => textOf(path).text,
    contains: (path, text) => textOf(path).contains(text),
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
      resolve: (declaration) => resolve(declaration as NodeHandle),
      pathOf: (declaration) => (declaration as NodeHandle).path,
      constituentsOf: (type) => (type as UnionType).getTypes(),
    }),
  };
}
