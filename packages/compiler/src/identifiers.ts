// Finds identifiers by searching the text, which costs far less than walking a tree.
import type { NodeOf } from './syntax.ts';
import type { Tree } from './tree.ts';

type Identifier = NodeOf<'Identifier'>;

const IDENTIFIER = ['Identifier'];
/** Once searches have read a file this many times over, an index of its names is cheaper. */
const MAX_PASSES = 40;

export class Identifiers<Raw> {
  /** Ordered by where they end. */
  private readonly all: Raw[];
  /** A name with an escape in it is not spelt in the text. */
  private readonly mayHaveEscapes: boolean;
  private searched = 0;
  private byName: Map<string, Raw[]> | undefined = undefined;

  constructor(private readonly tree: Tree<Raw>) {
    this.all = tree.scan(tree.dialect.setOf(IDENTIFIER));
    // The native compiler puts what it takes from JSDoc out of order.
    if (tree.isJavaScript || tree.text.includes('/**'))
      this.all.sort((a, b) => tree.endOf(a) - tree.endOf(b));
    this.mayHaveEscapes = tree.text.includes('\\u');
  }

  /** `part` is global, and matches only letters and digits. */
  containing(part: RegExp): Identifier[] {
    const { tree, all } = this;
    if (this.mayHaveEscapes) return this.viewsOf(all.filter((raw) => tree.textOf(raw).search(part) >= 0));
    const found: Raw[] = [];
    part.lastIndex = 0;
    while (part.test(tree.text)) {
      const { lastIndex } = part;
      const raw = all[this.firstEndingFrom(all, lastIndex)];
      if (raw === undefined) break;
      const end = tree.endOf(raw);
      // Otherwise the match lies in a comment, a string or a keyword before the identifier.
      if (end - tree.textOf(raw).length >= lastIndex) continue;
      found.push(raw);
      part.lastIndex = end;
    }
    return this.viewsOf(found);
  }

  named(name: string, from: number, to: number): Identifier[] {
    const { tree, all } = this;
    this.searched += to - from;
    if (this.mayHaveEscapes || this.searched > MAX_PASSES * tree.text.length) {
      const namesakes = (this.byName ??= this.index()).get(name) ?? [];
      return this.viewsOf(
        namesakes.slice(this.firstEndingFrom(namesakes, from + 1), this.firstEndingFrom(namesakes, to + 1)),
      );
    }
    const found: Raw[] = [];
    const text = tree.text.slice(from, to);
    for (let at = text.indexOf(name); at >= 0 && name !== ''; at = text.indexOf(name, at + 1)) {
      const end = from + at + name.length;
      for (let index = this.firstEndingFrom(all, end); index < all.length; index++) {
        const raw = all[index]!;
        if (tree.endOf(raw) !== end) break;
        if (tree.textOf(raw) === name) found.push(raw);
      }
    }
    return this.viewsOf(found);
  }

  private index(): Map<string, Raw[]> {
    const byName = new Map<string, Raw[]>();
    for (const raw of this.all) {
      const name = this.tree.textOf(raw);
      const namesakes = byName.get(name);
      if (namesakes) namesakes.push(raw);
      else byName.set(name, [raw]);
    }
    return byName;
  }

  private firstEndingFrom(sorted: readonly Raw[], position: number): number {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.tree.endOf(sorted[middle]!) >= position) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private viewsOf(raws: readonly Raw[]): Identifier[] {
    return raws.map((raw) => this.tree.view(raw) as Identifier);
  }
}
