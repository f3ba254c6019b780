// Finds a name's occurrences from the text and a scan, which costs far less than walking a tree.
import type { Dialect, RawFile, Scanned } from './dialect.ts';

export interface IdentifierIndex extends Scanned {
  /** Indexes into the scan, ordered by position. */
  readonly byName: ReadonlyMap<string, readonly number[]>;
}

function isPlainLetter(code: number): boolean {
  return (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    (code >= 48 && code <= 57) ||
    code === 95 ||
    code === 36
  );
}

export function indexIdentifiers(file: RawFile, text: string, dialect: Dialect): IdentifierIndex {
  const scanned = dialect.scan(file, new Set([Number(dialect.enums.SyntaxKind.Identifier)]));
  const { ends, nodeAt } = scanned;
  const byName = new Map<string, number[]>();
  for (let index = 0; index < ends.length; index++) {
    const end = ends[index]!;
    let start = end;
    while (isPlainLetter(text.charCodeAt(start - 1))) start--;
    // After an accent or an escape, only the node knows where the name starts.
    const isPlain =
      start < end &&
      !(text.charCodeAt(start - 1) > 127) &&
      text[start - 1] !== '\\' &&
      text[start - 1] !== '-';
    const name = isPlain ? text.slice(start, end) : (nodeAt(index).text as string);
    const indexes = byName.get(name);
    if (!indexes) byName.set(name, [index]);
    // The native compiler puts what it takes from JSDoc out of order.
    else if (ends[indexes.at(-1)!]! > end)
      indexes.splice(
        firstWhere(indexes, (other) => ends[other]! > end),
        0,
        index,
      );
    else indexes.push(index);
  }
  return { ...scanned, byName };
}

/** The first position at which a test that stays true becomes true. */
export function firstWhere<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}
