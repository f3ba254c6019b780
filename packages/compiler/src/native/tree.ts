// The native compiler sends a file as a table with one row for each node or list, in source order.
// Reading the rows in place spares the client's objects, which cost more than all that is done with them.
import { NodeFlags, SyntaxKind } from 'typescript/ast';
import { skipTrivia } from 'typescript/ast/scanner';
import { SymbolFlags, TypeFlags } from 'typescript/sync';
import { Dialect } from '../dialect.ts';
import type { Enums, KindSet } from '../dialect.ts';
import { FIELDS } from '../fields.ts';
import type { Field } from '../fields.ts';
import { nodeView } from '../node-view.ts';
import type { Node } from '../syntax.ts';
import { NO_NODES, Tree } from '../tree.ts';
import { childProperties, textOf } from './remote-file.ts';
import type { RemoteFile } from './remote-file.ts';

export const dialect = new Dialect({ SyntaxKind, NodeFlags, SymbolFlags, TypeFlags } as unknown as Enums);

/** Offsets in a row, in bytes. */
const enum Column {
  Kind = 0,
  Pos = 4,
  End = 8,
  Next = 12,
  Parent = 16,
  Data = 20,
  Flags = 24,
  All = 28,
}

const ROOT = 1;
const LIST = -1;
/** The top two bits of `Column.Data` are zero when its low bits say which fields are present. */
const HOLDS_TEXT = 0b11 << 30;
const STRING_INDEX = 0xffffff;
const { BindingElement, Identifier, JSDoc, JsxText } = SyntaxKind;

/** For each kind and field, the bit of `Column.Data` that says whether it is present. */
const FIELD_BITS = new Uint8Array(dialect.kindNames.length * FIELDS.length);
const fieldIds = new Map(FIELDS.map(({ name, id }) => [name, id]));
for (const [kind, names] of Object.entries(childProperties)) {
  names?.forEach((name, order) => {
    const id = fieldIds.get(name ?? '');
    if (id !== undefined) FIELD_BITS[Number(kind) * FIELDS.length + id] = 1 << order;
  });
}
const NAME = FIELDS[fieldIds.get('name')!]!;

class NativeTree extends Tree<number> {
  private readonly table: DataView;
  /** For each row, its place in `views`, or 0. Few rows get a view, and the collector never looks in here. */
  private readonly places: Uint32Array;
  private readonly views: (Node | readonly Node[])[] = [NO_NODES];

  constructor(private readonly file: RemoteFile) {
    super(file.fileName, textOf(file), dialect, ROOT);
    const { buffer, byteOffset, byteLength } = file.view;
    this.table = new DataView(buffer, byteOffset + file._offsetNodes, byteLength - file._offsetNodes);
    this.places = new Uint32Array(this.table.byteLength / Column.All);
  }

  view(row: number): Node {
    const place = (this.places[row] ||= this.views.push(nodeView(this.kindNameOf(row), row, this)) - 1);
    return this.views[place] as Node;
  }

  private kindNameOf(row: number): string {
    const kind = this.table.getInt32(row * Column.All + Column.Kind, true);
    // The hole in `[, x]` is written as an element with no name.
    if (kind === BindingElement && this.rowOf(row, NAME) === 0) return 'OmittedExpression';
    return dialect.kindNames[kind] ?? 'Unknown';
  }

  compilerNodeOf(row: number): object {
    return this.file.getOrCreateNodeAtIndex(row);
  }

  kindOf(row: number): number {
    return this.table.getInt32(row * Column.All + Column.Kind, true);
  }

  flagsOf(row: number): number {
    return this.table.getInt32(row * Column.All + Column.Flags, true);
  }

  posOf(row: number): number {
    return this.table.getInt32(row * Column.All + Column.Pos, true);
  }

  startOf(row: number): number {
    const pos = this.posOf(row);
    if (pos === this.endOf(row)) return pos;
    const isInComment = (this.flagsOf(row) & NodeFlags.JSDoc) !== 0;
    const kind = this.kindOf(row);
    // In these, `//` and `/*` are text.
    const isText =
      kind === JsxText || (kind >= SyntaxKind.FirstJSDocNode && kind <= SyntaxKind.LastJSDocNode);
    return skipTrivia(this.text, pos, false, isText, isInComment && !isText);
  }

  endOf(row: number): number {
    return this.table.getInt32(row * Column.All + Column.End, true);
  }

  textOf(row: number): string {
    const { file } = this;
    if (this.kindOf(row) !== Identifier) return file.getOrCreateNodeAtIndex(row).text;
    // Strings are ranges of bytes that start with the file's text. In ASCII, these are positions too.
    const index = this.table.getInt32(row * Column.All + Column.Data, true) & STRING_INDEX;
    const range = file._offsetStringTableOffsets + index * 4;
    const end = file.view.getUint32(range + 4, true);
    return end === this.endOf(row)
      ? this.text.slice(file.view.getUint32(range, true), end)
      : file.getString(index);
  }

  unaryOperatorOf(row: number): number {
    return this.file.getOrCreateNodeAtIndex(row).operator;
  }

  parentOf(row: number): Node {
    if (row === ROOT) return this.view(ROOT);
    const parent = this.table.getInt32(row * Column.All + Column.Parent, true);
    return this.view(
      this.kindOf(parent) === LIST ? this.table.getInt32(parent * Column.All + Column.Parent, true) : parent,
    );
  }

  /** The row of a node's field, or 0. */
  private rowOf(row: number, field: Field): number {
    const { table } = this;
    const bit = FIELD_BITS[table.getInt32(row * Column.All + Column.Kind, true) * FIELDS.length + field.id]!;
    if (bit === 0 || !this.hasChildren(row)) return 0;
    const data = table.getInt32(row * Column.All + Column.Data, true);
    const present = data & HOLDS_TEXT ? -1 : data;
    if ((present & bit) === 0) return 0;
    let child = row + 1;
    for (let earlier = present & (bit - 1); earlier !== 0; earlier &= earlier - 1)
      child = table.getInt32(child * Column.All + Column.Next, true);
    return child;
  }

  private hasChildren(row: number): boolean {
    return (
      row + 1 < this.places.length &&
      this.table.getInt32((row + 1) * Column.All + Column.Parent, true) === row
    );
  }

  childOf(row: number, field: Field): Node | undefined {
    const child = this.rowOf(row, field);
    return child === 0 || this.kindOf(child) === LIST ? undefined : this.view(child);
  }

  listOf(row: number, field: Field): readonly Node[] {
    const list = this.rowOf(row, field);
    if (list === 0 || this.kindOf(list) !== LIST) return NO_NODES;
    // A copy has no room to spare.
    const place = (this.places[list] ||= this.views.push(this.childrenOf(list).slice()) - 1);
    return this.views[place] as readonly Node[];
  }

  childrenOf(row: number, children: Node[] = []): Node[] {
    const { table } = this;
    for (
      let child = this.hasChildren(row) ? row + 1 : 0;
      child !== 0;
      child = table.getInt32(child * Column.All + Column.Next, true)
    ) {
      const kind = table.getInt32(child * Column.All + Column.Kind, true);
      if (kind === LIST) this.childrenOf(child, children);
      else if (kind !== JSDoc) children.push(this.view(child));
    }
    return children;
  }

  /** This compiler moves JSDoc types into the tree. */
  jsDocTypeOf(): undefined {
    return undefined;
  }

  scan(kinds: KindSet): number[] {
    const { table } = this;
    const rows: number[] = [];
    for (let row = ROOT, count = this.places.length; row < count; row++) {
      const kind = table.getInt32(row * Column.All + Column.Kind, true);
      if (kind !== LIST && kinds[kind] === 1) rows.push(row);
    }
    return rows;
  }

  search(from: number, wanted: KindSet, closed: KindSet): Node[] {
    const { table } = this;
    const { types } = dialect;
    const found: Node[] = [];
    for (let row = from; ;) {
      const kind = table.getInt32(row * Column.All + Column.Kind, true);
      if (kind !== LIST && wanted[kind] === 1) found.push(this.view(row));
      const isOpen = kind === LIST || (closed[kind] !== 1 && types[kind] !== 1 && kind !== JSDoc);
      if (isOpen && this.hasChildren(row)) {
        row++;
        continue;
      }
      while (row !== from && table.getInt32(row * Column.All + Column.Next, true) === 0)
        row = table.getInt32(row * Column.All + Column.Parent, true);
      if (row === from) return found;
      row = table.getInt32(row * Column.All + Column.Next, true);
    }
  }
}

// A view outlives a program, so what is cached on it survives edits to other files.
const trees = new WeakMap<RemoteFile, NativeTree>();

export function nativeView(file: RemoteFile, row = ROOT): Node {
  let tree = trees.get(file);
  if (!tree) trees.set(file, (tree = new NativeTree(file)));
  return tree.view(row);
}
