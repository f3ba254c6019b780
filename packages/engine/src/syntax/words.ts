// Code as the words that no formatter changes: no spaces, quotes, brackets, comments or types.
// Baselines hold what these functions give, so a change here needs a new version of that file.
import type { Node } from '@stable-hooks/compiler';
import { dottedChain, pathOf } from './captures.ts';
import { isFunction } from './functions.ts';
import { walk } from './nodes.ts';

/** Names, strings and numbers. Templates and JSX text are left out, since formatters rewrap them. */
export function wordsIn(code: Node, enters: (node: Node) => boolean = () => true): string[] {
  const words: string[] = [];
  walk(code, (node) => {
    const isWord =
      node.kind === 'Identifier' || node.kind === 'StringLiteral' || node.kind === 'NumericLiteral';
    // A formatter adds and removes `{' '}` in JSX.
    if (isWord && node.text.trim()) words.push(node.text.trim());
    return enters(node);
  });
  return words;
}

const MAX_WORDS = 6;

/** A path such as `user.id`, or else the first words outside any function. */
export function plainNameOf(expression: Node): string {
  const chain = dottedChain(expression);
  if (chain) return pathOf(chain);
  return wordsIn(expression, (node) => !isFunction(node))
    .slice(0, MAX_WORDS)
    .join(' ');
}
