// Gives both compilers' nodes the shape described in syntax.ts.
import * as fields from './fields.ts';
import type { Kind, Node } from './syntax.ts';
import type { Tree } from './tree.ts';

const UNARY_OPERATORS: Record<string, string> = {
  PlusToken: '+',
  MinusToken: '-',
  TildeToken: '~',
  ExclamationToken: '!',
  PlusPlusToken: '++',
  MinusMinusToken: '--',
};

export class NodeView<Raw> {
  notes: unknown = undefined;
  private cachedParent: Node | undefined = undefined;
  private cachedText: string | undefined = undefined;
  private cachedStart = -1;

  constructor(
    readonly kind: string,
    readonly raw: Raw,
    readonly file: Tree<Raw>,
  ) {}

  get parent(): Node {
    return (this.cachedParent ??= this.file.parentOf(this.raw));
  }

  get children(): readonly Node[] {
    return this.file.childrenOf(this.raw);
  }

  search(wanted: readonly Kind[], closed: readonly Kind[]): Node[] {
    const { file } = this;
    return file.search(this.raw, file.dialect.setOf(wanted), file.dialect.setOf(closed));
  }

  get pos(): number {
    return this.file.posOf(this.raw);
  }

  get start(): number {
    if (this.cachedStart < 0) this.cachedStart = this.file.startOf(this.raw);
    return this.cachedStart;
  }

  get end(): number {
    return this.file.endOf(this.raw);
  }

  get source(): string {
    return this.file.text.slice(this.start, this.end);
  }

  get text(): string {
    return (this.cachedText ??= this.file.textOf(this.raw));
  }

  get isType(): boolean {
    return this.file.dialect.types[this.file.kindOf(this.raw)] === 1;
  }

  get type(): Node | undefined {
    const { file, raw } = this;
    return file.childOf(raw, fields.TYPE) ?? (file.isJavaScript ? file.jsDocTypeOf(raw) : undefined);
  }

  get questionToken(): Node | undefined {
    const { file, raw } = this;
    const postfix = file.childOf(raw, fields.POSTFIX_TOKEN);
    return file.childOf(raw, fields.QUESTION_TOKEN) ?? (postfix?.source === '?' ? postfix : undefined);
  }

  get members(): readonly Node[] {
    const members = this.file.listOf(this.raw, fields.MEMBERS);
    return members.length > 0 ? members : this.file.listOf(this.raw, fields.JSDOC_MEMBERS);
  }

  get parameters(): readonly Node[] {
    const all = this.file.listOf(this.raw, fields.PARAMETERS);
    const first = all[0]?.name;
    return first?.kind === 'Identifier' && first.text === 'this' ? all.slice(1) : all;
  }

  get operator(): string | undefined {
    const { file, raw } = this;
    if (this.kind === 'BinaryExpression') return file.childOf(raw, fields.OPERATOR_TOKEN)?.source;
    return UNARY_OPERATORS[file.dialect.kindNames[file.unaryOperatorOf(raw)] ?? ''];
  }

  get declares(): 'const' | 'let' | 'var' {
    const { constFlags, letFlags } = this.file.dialect;
    const flags = this.file.flagsOf(this.raw);
    if (flags & constFlags) return 'const';
    return flags & letFlags ? 'let' : 'var';
  }

  hasModifier(modifier: string): boolean {
    return this.file.listOf(this.raw, fields.MODIFIERS).some((token) => token.kind === `${modifier}Keyword`);
  }
}

for (const field of fields.CHILD_FIELDS) {
  Object.defineProperty(NodeView.prototype, field.name, {
    get(this: NodeView<unknown>) {
      return this.file.childOf(this.raw, field);
    },
  });
}
for (const field of fields.LIST_FIELDS) {
  Object.defineProperty(NodeView.prototype, field.name, {
    get(this: NodeView<unknown>) {
      return this.file.listOf(this.raw, field);
    },
  });
}

export function nodeView<Raw>(kind: string, raw: Raw, file: Tree<Raw>): Node {
  return new NodeView(kind, raw, file) as unknown as Node;
}

/** The compiler's own object for a node, which is what its checker takes. */
export function compilerNodeOf(node: Node): object {
  const { file, raw } = node as unknown as NodeView<unknown>;
  return file.compilerNodeOf(raw);
}
