import type ts from 'typescript-classic';
import type { Dialect, KindSet } from '../dialect.ts';
import type { Field } from '../fields.ts';
import { nodeView } from '../node-view.ts';
import type { Node } from '../syntax.ts';
import { NO_NODES, Tree } from '../tree.ts';
import { classicDialect } from './instance.ts';
import type { TypeScript } from './instance.ts';

type Fields = Readonly<Record<string, unknown>>;

class ClassicTree extends Tree<ts.Node> {
  private readonly views = new Map<ts.Node, Node>();
  private readonly lists = new Map<readonly ts.Node[], readonly Node[]>();
  private readonly all: ts.Node[] = [];
  /** Nodes come in many shapes, so reading each one's kind again is slow. */
  private readonly allKinds: number[] = [];

  constructor(
    private readonly file: ts.SourceFile,
    private readonly compiler: TypeScript,
    dialect: Dialect,
  ) {
    super(file.fileName, file.text, dialect, file);
  }

  view(raw: ts.Node): Node {
    let node = this.views.get(raw);
    if (!node)
      this.views.set(raw, (node = nodeView(this.dialect.kindNames[raw.kind] ?? 'Unknown', raw, this)));
    return node;
  }

  compilerNodeOf(raw: ts.Node): object {
    return raw;
  }

  kindOf(raw: ts.Node): number {
    return raw.kind;
  }

  flagsOf(raw: ts.Node): number {
    return raw.flags;
  }

  posOf(raw: ts.Node): number {
    return raw.pos;
  }

  startOf(raw: ts.Node): number {
    return raw.getStart(this.file);
  }

  endOf(raw: ts.Node): number {
    return raw.end;
  }

  textOf(raw: ts.Node): string {
    return (raw as ts.Identifier).text;
  }

  unaryOperatorOf(raw: ts.Node): number {
    return (raw as ts.PrefixUnaryExpression).operator;
  }

  parentOf(raw: ts.Node): Node {
    return this.view(raw.parent ?? raw);
  }

  childOf(raw: ts.Node, { name }: Field): Node | undefined {
    const child = (raw as unknown as Fields)[name] as ts.Node | undefined;
    return child && this.view(child);
  }

  listOf(raw: ts.Node, { name }: Field): readonly Node[] {
    const raws = (raw as unknown as Fields)[name] as readonly ts.Node[] | undefined;
    if (!raws) return NO_NODES;
    let list = this.lists.get(raws);
    if (!list) this.lists.set(raws, (list = raws.map((each) => this.view(each))));
    return list;
  }

  childrenOf(raw: ts.Node): Node[] {
    const children: Node[] = [];
    raw.forEachChild((child) => void children.push(this.view(child)));
    return children;
  }

  jsDocTypeOf(raw: ts.Node): Node | undefined {
    const type = jsDocTypeOf(this.compiler, raw);
    return type && this.view(type);
  }

  scan(kinds: KindSet): ts.Node[] {
    const { all, allKinds } = this;
    if (all.length === 0) {
      this.walk(this.file, (raw) => {
        all.push(raw);
        allKinds.push(raw.kind);
        return true;
      });
    }
    const found: ts.Node[] = [];
    for (let index = 0; index < all.length; index++)
      if (kinds[allKinds[index]!] === 1) found.push(all[index]!);
    return found;
  }

  search(from: ts.Node, wanted: KindSet, closed: KindSet): Node[] {
    const found: Node[] = [];
    const { types } = this.dialect;
    this.walk(from, (raw) => {
      if (wanted[raw.kind] === 1) found.push(this.view(raw));
      return closed[raw.kind] !== 1 && types[raw.kind] !== 1;
    });
    return found;
  }

  /** In source order. Iterative, so that a deep tree cannot overflow the stack. */
  private walk(from: ts.Node, enters: (raw: ts.Node) => boolean): void {
    const pending = [from];
    const children: ts.Node[] = [];
    const push = (child: ts.Node): void => void children.push(child);
    const { forEachChild } = this.compiler;
    for (let raw = pending.pop(); raw; raw = pending.pop()) {
      if (enters(raw)) forEachChild(raw, push);
      while (children.length > 0) pending.push(children.pop()!);
    }
  }
}

function jsDocTypeOf(compiler: TypeScript, node: ts.Node): ts.Node | undefined {
  if (compiler.isFunctionLike(node)) return compiler.getJSDocReturnType(node);
  if (compiler.isJSDocTypedefTag(node) || compiler.isJSDocPropertyTag(node)) {
    if ('isBracketed' in node && node.isBracketed) return undefined;
    const { typeExpression } = node;
    return typeExpression && compiler.isJSDocTypeExpression(typeExpression)
      ? typeExpression.type
      : typeExpression;
  }
  return compiler.getJSDocType(node);
}

// A view outlives a program, so what is cached on it survives edits to other files.
const trees = new WeakMap<ts.SourceFile, ClassicTree>();

export function classicView(compiler: TypeScript, raw: ts.Node): Node {
  const file = raw.getSourceFile();
  let tree = trees.get(file);
  if (!tree) trees.set(file, (tree = new ClassicTree(file, compiler, classicDialect(compiler))));
  return tree.view(raw);
}
