// Rewrites a dependency array, keeping its comments and layout.
import type { Node, NodeOf } from '@stable-hooks/compiler';
import { insertion, replacement } from '../../core/finding.ts';
import type { Suggestion } from '../../core/finding.ts';
import type { DependencyList, RestArguments } from '../../declarations/dependency-list.ts';
import { commentsFrom } from '../../syntax/comments.ts';
import { indentAt, lineEndOf } from '../../syntax/lines.ts';

type ArrayLiteral = NodeOf<'ArrayLiteralExpression'>;

/** An element with the space and comments between it and the commas on either side. */
interface Item {
  lead: string;
  readonly text: string;
  trail: string;
  readonly node?: Node;
}

interface Layout {
  readonly items: Item[];
  readonly hasTrailingComma: boolean;
  /** What stands before the closing bracket. */
  tail: string;
}

function layoutOf(array: ArrayLiteral): Layout {
  const { text } = array.file;
  let position = array.start + 1;
  let hasTrailingComma = false;
  const items = array.elements.map((node): Item => {
    const [start, end] = node.kind === 'OmittedExpression' ? [position, position] : [node.start, node.end];
    const afterComments = commentsFrom(text, end).at(-1)?.end ?? end;
    const comma = afterComments + text.slice(afterComments, array.end).search(/\S/);
    hasTrailingComma = text[comma] === ',';
    const item = { lead: text.slice(position, start), text: text.slice(start, end), trail: '', node };
    if (hasTrailingComma) item.trail = text.slice(end, comma);
    position = hasTrailingComma ? comma + 1 : end;
    return item;
  });
  return { items, hasTrailingComma, tail: text.slice(position, array.end - 1) };
}

function remove(layout: Layout, index: number): void {
  const [{ lead, trail }] = layout.items.splice(index, 1) as [Item];
  const next = layout.items[index];
  const following = next?.lead ?? layout.tail;
  const left = lead + trail;
  let joined: string;
  // A comment after the element keeps the element's line; one before it keeps its own.
  if (/^[ \t]*\//.test(following)) joined = left + following.trimStart();
  else if (following.includes('\n')) joined = left.trimEnd() + following;
  else if (next || left.includes('//')) joined = left;
  else joined = left.trimEnd() + following;
  if (next) next.lead = joined;
  else layout.tail = joined;
}

function append(layout: Layout, text: string, separator: string): void {
  const comments = layout.tail.trimEnd();
  const last = layout.items.at(-1);
  layout.tail = layout.tail.slice(comments.length);
  const isOneLine = !separator.includes('\n');
  if (isOneLine && last && !comments.includes('//')) last.trail += comments;
  const before = isOneLine && last && !comments.includes('//') ? '' : comments;
  const space =
    before.includes('//') && isOneLine ? layout.tail : !last && isOneLine && !before ? '' : separator;
  layout.items.push({ lead: before + space, text, trail: '' });
}

function restSuggestion(
  { after, elements, end }: RestArguments,
  removed: ReadonlySet<Node>,
  added: readonly string[],
): Suggestion {
  const removals = elements.flatMap((node, index) =>
    removed.has(node) ? [replacement({ start: (elements[index - 1] ?? after).end, end: node.end }, '')] : [],
  );
  const additions = added.length > 0 ? [insertion(end, `, ${added.join(', ')}`)] : [];
  const names = [...elements.filter((node) => !removed.has(node)).map(({ source }) => source), ...added];
  return {
    description: `Change the dependencies to (${names.join(', ').replace(/\s+/g, ' ')})`,
    edits: [...removals, ...additions],
  };
}

export function arraySuggestion(
  array: DependencyList,
  removed: ReadonlySet<Node>,
  added: readonly string[],
): Suggestion {
  if (array.kind === 'RestArguments') return restSuggestion(array, removed, added);
  const { text } = array.file;
  const layout = layoutOf(array);
  const { items } = layout;
  const hasComments = /\/[/*]/.test(items.map(({ lead, trail }) => lead + trail).join('') + layout.tail);
  const lineStarter = items.findLast(({ lead }) => lead.includes('\n'))?.node;
  const isOnePerLine =
    items.length > 0
      ? items.every(({ lead }) => lead.includes('\n'))
      : hasComments && layout.tail.includes('\n');
  const indent = lineStarter
    ? indentAt(text, lineStarter.start)
    : (/\n([ \t]*)\//.exec(layout.tail)?.[1] ?? '');
  const separator = isOnePerLine ? lineEndOf(array.source) + indent : ' ';

  for (let index = items.length - 1; index >= 0; index--) {
    if (removed.has(items[index]!.node!) || items[index]!.text === '') remove(layout, index);
  }
  const sortKey = (name: string): string => name.replaceAll('?.', '.');
  const isSorted = items.every(
    (item, index) => index === 0 || sortKey(items[index - 1]!.text) <= sortKey(item.text),
  );
  for (const name of isSorted ? added.toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1)) : added) {
    const index =
      isSorted && !hasComments ? items.findIndex((item) => sortKey(item.text) > sortKey(name)) : -1;
    const next = items[index];
    if (!next) append(layout, name, separator);
    else items.splice(index, 1, { lead: next.lead, text: name, trail: '' }, { ...next, lead: separator });
  }

  const body = items.map((item) => item.lead + item.text + item.trail).join(',');
  const end =
    items.length > 0 ? (layout.hasTrailingComma ? ',' : '') + layout.tail : hasComments ? layout.tail : '';
  const summary = items.map((item) => item.text.replace(/\s+/g, ' ')).join(', ');
  return {
    description: `Change the dependencies to [${summary}]`,
    edits: [replacement(array, `[${body}${end}]`)],
  };
}
