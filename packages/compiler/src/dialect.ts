export type Enum = Readonly<Record<string, string | number>>;

export interface Enums {
  readonly SyntaxKind: Enum;
  readonly NodeFlags: Enum;
  readonly SymbolFlags: Enum;
  readonly TypeFlags: Enum;
}

/** Holds 1 at the number of each kind that is in the set. */
export type KindSet = Uint8Array;

export function flagsOf(table: Enum, ...names: string[]): number {
  return names.reduce((flags, name) => flags | Number(table[name] ?? 0), 0);
}

const SAME_KIND: Record<string, string> = {
  JSTypeAliasDeclaration: 'TypeAliasDeclaration',
  JSDocTypedefTag: 'TypeAliasDeclaration',
  JSDocTypeLiteral: 'TypeLiteral',
  JSDocPropertyTag: 'PropertySignature',
};
const TYPE_DECLARATIONS = new Set(['InterfaceDeclaration', 'TypeAliasDeclaration', 'TypeParameter']);

/** What the numbers in one compiler's trees mean. */
export class Dialect {
  readonly kindNames: string[] = [];
  /** The kinds that exist only for the type checker. */
  readonly types: KindSet;
  readonly constFlags: number;
  readonly letFlags: number;
  private readonly sets = new WeakMap<readonly string[], KindSet>();

  constructor(readonly enums: Enums) {
    const { SyntaxKind, NodeFlags } = enums;
    for (const [name, kind] of Object.entries(SyntaxKind)) {
      if (typeof kind === 'number' && !/^(First|Last)[A-Z]/.test(name))
        this.kindNames[kind] ??= SAME_KIND[name] ?? name;
    }
    this.types = Uint8Array.from(this.kindNames, (name) => Number(TYPE_DECLARATIONS.has(name)));
    this.types.fill(1, Number(SyntaxKind.FirstTypeNode), Number(SyntaxKind.LastTypeNode) + 1);
    this.constFlags = flagsOf(NodeFlags, 'Const', 'Using');
    this.letFlags = flagsOf(NodeFlags, 'Let');
  }

  numberOf(kind: string): number {
    return Number(this.enums.SyntaxKind[kind]);
  }

  setOf(kinds: readonly string[]): KindSet {
    let set = this.sets.get(kinds);
    if (!set) {
      this.sets.set(kinds, (set = new Uint8Array(this.kindNames.length)));
      for (const kind of kinds) set[this.numberOf(kind)] = 1;
    }
    return set;
  }
}
