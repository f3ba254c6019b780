// Lazy views that give both compilers' nodes the shape described in syntax.ts.
import { flagsOf } from './dialect.ts';
import type { Dialect, RawFile, RawNode } from './dialect.ts';
import { firstWhere, indexIdentifiers } from './identifiers.ts';
import type { IdentifierIndex } from './identifiers.ts';
import type { Kind, Node, NodeOf, SourceFile } from './syntax.ts';

const UNARY_OPERATORS: Record<string, string> = {
  PlusToken: '+',
  MinusToken: '-',
  TildeToken: '~',
  ExclamationToken: '!',
  PlusPlusToken: '++',
  MinusMinusToken: '--',
};
const TYPE_DECLARATIONS = new Set(['InterfaceDeclaration', 'TypeAliasDeclaration', 'TypeParameter']);
const NONE: readonly Node[] = [];

class FileView implements SourceFile {
  readonly path: string;
  readonly isDeclaration: boolean;
  readonly isJavaScript: boolean;
  private readonly views = new Map<RawNode, Node>();
  private cachedText?: string;
  private cachedIdentifiers?: IdentifierIndex;

  constructor(
    readonly raw: RawFile,
    readonly dialect: Dialect,
  ) {
    this.path = raw.fileName;
    this.isDeclaration = /\.d\.([^./]+\.)?[cm]?ts$/.test(this.path);
    this.isJavaScript = /\.[cm]?jsx?$/.test(this.path);
  }

  get text(): string {
    return (this.cachedText ??= this.raw.text);
  }

  get root(): NodeOf<'SourceFile'> {
    return this.view(this.raw) as NodeOf<'SourceFile'>;
  }

  nodesOf<K extends Kind>(...kinds: K[]): NodeOf<K>[] {
    const numbers = new Set(kinds.map((kind) => Number(this.dialect.enums.SyntaxKind[kind])));
    const { ends, nodeAt } = this.dialect.scan(this.raw, numbers);
    return ends.map((_, index) => this.view(nodeAt(index)) as NodeOf<K>);
  }

  nodesEnding<K extends Kind>(kind: K, test: (end: number) => boolean): NodeOf<K>[] {
    const { ends, nodeAt } = this.dialect.scan(
      this.raw,
      new Set([Number(this.dialect.enums.SyntaxKind[kind])]),
    );
    return ends.flatMap((end, index) => (test(end) ? [this.view(nodeAt(index)) as NodeOf<K>] : []));
  }

  private get identifiers(): IdentifierIndex {
    return (this.cachedIdentifiers ??= indexIdentifiers(this.raw, this.text, this.dialect));
  }

  identifierNames(): Iterable<string> {
    return this.identifiers.byName.keys();
  }

  identifiersNamed(name: string, under: Node): NodeOf<'Identifier'>[] {
    const { ends, nodeAt, byName } = this.identifiers;
    const { pos, end } = under;
    const indexes = byName.get(name) ?? [];
    const found: NodeOf<'Identifier'>[] = [];
    for (
      let at = firstWhere(indexes, (index) => ends[index]! > pos);
      at < indexes.length && ends[indexes[at]!]! <= end;
      at++
    ) {
      found.push(this.view(nodeAt(indexes[at]!)) as NodeOf<'Identifier'>);
    }
    return found;
  }

  view(raw: RawNode): Node {
    let node = this.views.get(raw);
    if (!node) this.views.set(raw, (node = new NodeView(raw, this) as unknown as Node));
    return node;
  }
}

class NodeView {
  readonly kind: string;
  private cachedParent?: Node;
  private cachedChildren?: Node[];
  private cachedText?: string;
  private cachedStart?: number;
  private cachedLists?: Record<string, readonly Node[]>;

  constructor(
    readonly raw: RawNode,
    readonly file: FileView,
  ) {
    const kind = file.dialect.kindNames[raw.kind] ?? 'Unknown';
    // The native compiler writes the hole in `[, x]` as an element with no name.
    this.kind = kind === 'BindingElement' && !raw.name ? 'OmittedExpression' : kind;
  }

  get parent(): Node {
    return (this.cachedParent ??= this.file.view(this.raw.parent ?? this.raw));
  }

  get children(): readonly Node[] {
    if (!this.cachedChildren) {
      const children: Node[] = (this.cachedChildren = []);
      this.raw.forEachChild((child) => void children.push(this.file.view(child)));
    }
    return this.cachedChildren;
  }

  get pos(): number {
    return this.raw.pos;
  }

  get start(): number {
    return (this.cachedStart ??= this.raw.getStart(this.file.raw));
  }

  get end(): number {
    return this.raw.end;
  }

  get source(): string {
    return this.file.text.slice(this.start, this.end);
  }

  get text(): string {
    return (this.cachedText ??= this.raw.text as string);
  }

  get isType(): boolean {
    const { FirstTypeNode, LastTypeNode } = this.file.dialect.enums.SyntaxKind;
    const { kind } = this.raw;
    return (
      (kind >= Number(FirstTypeNode) && kind <= Number(LastTypeNode)) || TYPE_DECLARATIONS.has(this.kind)
    );
  }

  get type(): Node | undefined {
    const written = this.child('type');
    if (written || !this.file.isJavaScript) return written;
    const documented = this.file.dialect.jsDocTypeOf(this.raw);
    return documented && this.file.view(documented);
  }

  get questionToken(): Node | undefined {
    const postfix = this.child('postfixToken');
    return this.child('questionToken') ?? (postfix?.source === '?' ? postfix : undefined);
  }

  get members(): readonly Node[] {
    return this.list(this.raw.members ? 'members' : 'jsDocPropertyTags');
  }

  get parameters(): readonly Node[] {
    const all = this.list('parameters');
    const first = all[0]?.name;
    return first?.kind === 'Identifier' && first.text === 'this' ? all.slice(1) : all;
  }

  get operator(): string | undefined {
    if (this.kind === 'BinaryExpression') return this.child('operatorToken')?.source;
    return UNARY_OPERATORS[this.file.dialect.kindNames[this.raw.operator as number] ?? ''];
  }

  get declares(): 'const' | 'let' | 'var' {
    const { NodeFlags } = this.file.dialect.enums;
    if (this.raw.flags & flagsOf(NodeFlags, 'Const', 'Using')) return 'const';
    return this.raw.flags & flagsOf(NodeFlags, 'Let') ? 'let' : 'var';
  }

  hasModifier(modifier: string): boolean {
    return this.list('modifiers').some((token) => token.kind === `${modifier}Keyword`);
  }

  child(field: string): Node | undefined {
    const raw = this.raw[field] as RawNode | undefined;
    return raw && this.file.view(raw);
  }

  list(field: string): readonly Node[] {
    const lists = (this.cachedLists ??= {});
    if (lists[field]) return lists[field];
    const raws = this.raw[field] as Iterable<RawNode> | undefined;
    return (lists[field] = raws ? Array.from(raws, (raw) => this.file.view(raw)) : NONE);
  }
}

const CHILD_FIELDS = `argumentExpression asteriskToken attributes block body caseBlock catchClause condition
  constraint declarationList dotDotDotToken elseStatement exportClause expression exprName falseType
  importClause indexType initializer left literal moduleSpecifier name namedBindings nameType objectType
  openingElement operand propertyName qualifier questionDotToken right tag tagName thenStatement trueType
  tryBlock typeName typeParameter variableDeclaration whenFalse whenTrue`;
const LIST_FIELDS = `arguments clauses declarations elements heritageClauses properties statements
  templateSpans typeArguments typeParameters types`;

for (const field of CHILD_FIELDS.split(/\s+/)) {
  Object.defineProperty(NodeView.prototype, field, {
    get(this: NodeView) {
      return this.child(field);
    },
  });
}
for (const field of LIST_FIELDS.split(/\s+/)) {
  Object.defineProperty(NodeView.prototype, field, {
    get(this: NodeView) {
      return this.list(field);
    },
  });
}

// A view outlives a program, so what is cached on it survives edits to other files.
const files = new WeakMap<RawFile, FileView>();

export function viewOf(raw: RawNode, dialect: Dialect): Node {
  const rawFile = raw.getSourceFile();
  let file = files.get(rawFile);
  if (!file) files.set(rawFile, (file = new FileView(rawFile, dialect)));
  return file.view(raw);
}

export function rawOf(node: Node): RawNode {
  return (node as unknown as NodeView).raw;
}
