// One file's tree. A node becomes an object only when it is asked for.
import type { Dialect, KindSet } from './dialect.ts';
import type { Field } from './fields.ts';
import { Identifiers } from './identifiers.ts';
import { isDeclarationPath } from './paths.ts';
import type { Kind, Node, NodeOf, SourceFile } from './syntax.ts';

export const NO_NODES: readonly Node[] = [];

/** `Raw` is how a compiler names a node: by an object, or by a row in a table. */
export abstract class Tree<Raw> implements SourceFile {
  readonly isDeclaration: boolean;
  readonly isJavaScript: boolean;
  private cachedIdentifiers: Identifiers<Raw> | undefined = undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly dialect: Dialect,
    private readonly rawRoot: Raw,
  ) {
    this.isDeclaration = isDeclarationPath(path);
    this.isJavaScript = /\.[cm]?jsx?$/.test(path);
  }

  /** The same object each time. */
  abstract view(raw: Raw): Node;
  abstract compilerNodeOf(raw: Raw): object;
  abstract kindOf(raw: Raw): number;
  abstract flagsOf(raw: Raw): number;
  abstract posOf(raw: Raw): number;
  abstract startOf(raw: Raw): number;
  abstract endOf(raw: Raw): number;
  abstract textOf(raw: Raw): string;
  abstract unaryOperatorOf(raw: Raw): number;
  abstract parentOf(raw: Raw): Node;
  abstract childOf(raw: Raw, field: Field): Node | undefined;
  abstract listOf(raw: Raw, field: Field): readonly Node[];
  abstract childrenOf(raw: Raw): Node[];
  /** The type that a JSDoc comment gives, where the compiler keeps that out of `type`. */
  abstract jsDocTypeOf(raw: Raw): Node | undefined;
  /** Every node of these kinds, in source order. */
  abstract scan(kinds: KindSet): Raw[];
  abstract search(from: Raw, wanted: KindSet, closed: KindSet): Node[];

  get root(): NodeOf<'SourceFile'> {
    return this.view(this.rawRoot) as NodeOf<'SourceFile'>;
  }

  nodesOf<K extends Kind>(...kinds: K[]): NodeOf<K>[] {
    return this.scan(this.dialect.setOf(kinds)).map((raw) => this.view(raw) as NodeOf<K>);
  }

  nodesEnding<K extends Kind>(kind: K, test: (end: number) => boolean): NodeOf<K>[] {
    return this.scan(this.dialect.setOf([kind]))
      .filter((raw) => test(this.endOf(raw)))
      .map((raw) => this.view(raw) as NodeOf<K>);
  }

  private get identifiers(): Identifiers<Raw> {
    return (this.cachedIdentifiers ??= new Identifiers(this));
  }

  identifiersContaining(part: RegExp): NodeOf<'Identifier'>[] {
    return this.identifiers.containing(part);
  }

  identifiersNamed(name: string, under: Node): NodeOf<'Identifier'>[] {
    return this.identifiers.named(name, under.pos, under.end);
  }
}
