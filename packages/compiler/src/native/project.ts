import { NodeFlags, SyntaxKind } from 'typescript/ast';
import { SymbolFlags, TypeFlags } from 'typescript/sync';
import type { NodeHandle, Project as NativeProject, UnionType } from 'typescript/sync';
import { queriesOf } from '../checker.ts';
import type { RawChecker } from '../checker.ts';
import { kindNamesOf } from '../dialect.ts';
import type { Dialect, Enums, RawFile, RawNode, Scanned } from '../dialect.ts';
import { isDefaultLibrary } from '../project.ts';
import type { Project, SyntaxProblem } from '../project.ts';
import type { SearchedText } from '../text-file.ts';
import { viewOf } from '../tree.ts';

/** The client holds a file as a table of nodes in source order, and makes an object only on demand. */
interface NodeTable {
  readonly view: DataView;
  readonly _offsetNodes: number;
  readonly nodes: readonly unknown[];
  getOrCreateNodeAtIndex(index: number): RawNode;
}
const BYTES_PER_NODE = 28;
const OFFSET_OF_END = 8;

function scanTable(file: RawFile, kinds: ReadonlySet<number>): Scanned {
  const table = file as unknown as NodeTable;
  const { view, _offsetNodes: offset, nodes } = table;
  const indexes: number[] = [];
  const ends: number[] = [];
  for (let index = 1, row = offset + BYTES_PER_NODE; index < nodes.length; index++, row += BYTES_PER_NODE) {
    if (!kinds.has(view.getInt32(row, true))) continue;
    indexes.push(index);
    ends.push(view.getInt32(row + OFFSET_OF_END, true));
  }
  return { ends, nodeAt: (index) => table.getOrCreateNodeAtIndex(indexes[index]!) };
}

const enums = { SyntaxKind, NodeFlags, SymbolFlags, TypeFlags } as unknown as Enums;
const dialect: Dialect = {
  enums,
  kindNames: kindNamesOf(enums.SyntaxKind),
  scan: scanTable,
  // This compiler moves JSDoc types into the tree.
  jsDocTypeOf: () => undefined,
};

export function nativeProject(
  native: NativeProject,
  root: string,
  textOf: (path: string) => SearchedText,
): Project {
  const { program, checker } = native;
  let paths: string[] | undefined;
  return {
    root,
    options: program.getCompilerOptions(),
    file(path) {
      const raw = program.getSourceFile(path);
      return raw && viewOf(raw as unknown as RawNode, dialect).file;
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
      checker: () => checker as unknown as RawChecker,
      resolve: (declaration) => (declaration as NodeHandle).resolve(native) as unknown as RawNode | undefined,
      pathOf: (declaration) => (declaration as NodeHandle).path,
      constituentsOf: (type) => (type as UnionType).getTypes(),
    }),
  };
}
