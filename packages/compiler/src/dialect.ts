/** A compiler's own node. */
export interface RawNode {
  readonly kind: number;
  readonly pos: number;
  readonly end: number;
  readonly flags: number;
  readonly parent?: RawNode;
  readonly [field: string]: unknown;
  forEachChild(visit: (child: RawNode) => unknown): unknown;
  getStart(file: RawFile): number;
  getSourceFile(): RawFile;
}

export interface RawFile extends RawNode {
  readonly fileName: string;
  readonly text: string;
}

export type Enum = Readonly<Record<string, string | number>>;

export interface Enums {
  readonly SyntaxKind: Enum;
  readonly NodeFlags: Enum;
  readonly SymbolFlags: Enum;
  readonly TypeFlags: Enum;
}

/** All that differs between the trees of the two compilers. */
export interface Dialect {
  readonly enums: Enums;
  readonly kindNames: readonly string[];
  /** The node's type as a JSDoc comment gives it, where the compiler keeps that out of `type`. */
  jsDocTypeOf(node: RawNode): RawNode | undefined;
  /** Finds the nodes of these kinds, without making an object of any that is not asked for. */
  scan(file: RawFile, kinds: ReadonlySet<number>): Scanned;
}

export interface Scanned {
  /** Where each node ends. They are in source order. */
  readonly ends: readonly number[];
  nodeAt(index: number): RawNode;
}

export function flagsOf(table: Enum, ...names: string[]): number {
  return names.reduce((flags, name) => flags | Number(table[name] ?? 0), 0);
}

const SAME_KIND: Record<string, string> = {
  JSTypeAliasDeclaration: 'TypeAliasDeclaration',
  JSDocTypedefTag: 'TypeAliasDeclaration',
  JSDocTypeLiteral: 'TypeLiteral',
  JSDocPropertyTag: 'PropertySignature',
};

export function kindNamesOf(SyntaxKind: Enum): string[] {
  const names: string[] = [];
  for (const [name, kind] of Object.entries(SyntaxKind)) {
    if (typeof kind === 'number' && !/^(First|Last)[A-Z]/.test(name)) names[kind] ??= SAME_KIND[name] ?? name;
  }
  return names;
}

/** Iterative, so that a deep tree cannot overflow the stack. */
export function scanByWalking(file: RawFile, kinds: ReadonlySet<number>): Scanned {
  const found: RawNode[] = [];
  const pending: RawNode[] = [file];
  const push = (child: RawNode): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (kinds.has(node.kind)) found.push(node);
    node.forEachChild(push);
  }
  // Siblings were taken last first, so this is nearly sorted.
  found.reverse().sort((a, b) => a.pos - b.pos || b.end - a.end);
  return { ends: found.map(({ end }) => end), nodeAt: (index) => found[index]! };
}
