import type { Node, SourceFile } from '@stable-hooks/compiler';
import { perObject } from '../core/memo.ts';
import { mayCallHook } from '../declarations/call-contract.ts';
import { elementsOf, hookCallsOf } from '../syntax/calls.ts';
import { isHookName } from '../syntax/functions.ts';
import { isLiteralValue } from '../syntax/kinds.ts';
import { lookAlikesIn } from './look-alikes.ts';

// A cheap test of a file's text, which spares the work on files that no rule could report.
const WORDS =
  /(?<![A-Za-z])use[A-Z0-9(]|Effect|effect\(|@react|Stable|createElement|exhaustive-deps|stable-hooks\/\w+-/;
const COMPONENT = /<\p{Lu}|<\w+\.\w/u;

/** A tag or an option can give dependencies to a function of any name. */
function mayPassDependencies(text: string): boolean {
  return /\][\s,]*\)/.test(text) && /,\s*\[/.test(text) && /=>|function/.test(text);
}

export function textMayUseHooks(path: string, text: string): boolean {
  const allowsJsx = !/\.[cm]?ts$/.test(path);
  return WORDS.test(text) || (allowsJsx && COMPONENT.test(text)) || mayPassDependencies(text);
}

/** Enough to load a project for, with no look at a tree. */
export function textCallsHooks(text: string): boolean {
  return /\buse[A-Z]\w*\(/.test(text);
}

/** A tree knows a call from a word, which spares loading a project whose files only seem to use hooks. */
export const treeMayUseHooks = perObject(
  (file: SourceFile): boolean =>
    /@react|\bStable|exhaustive-deps|stable-hooks/.test(file.text) ||
    (file.text.includes('createElement') && /\bReact\b|['"]p?react/.test(file.text)) ||
    hookCallsOf(file).length + elementsOf(file).length > 0 ||
    lookAlikesIn(file).some(mayCallHook) ||
    file
      .identifiersContaining(/use/g)
      .some(
        ({ text, parent }) =>
          isHookName(text) && parent.kind !== 'PropertyAccessExpression' && !isPlainData(parent),
      ),
);

/** As in `{ useCapture: true }`. */
const isPlainData = (node: Node): boolean =>
  node.kind === 'PropertyAssignment' && isLiteralValue(node.initializer);

const IMPORTS_CAPITALISED = /\bimport\s+(?!type\b)[^'"`;]*?(?<![\w$])\p{Lu}\p{Ll}/u;
/** It looks back from the call, as looking ahead from each capital is quadratic in an embedded blob. */
const REQUIRES_CAPITALISED = /require\((?<=\p{Lu}\p{Ll}[\w\s,}]*=\s*require\()/u;
const DEFINES_COMPONENT = /\b(function|const)\s+\p{Lu}\p{Ll}|\/>|<\//u;

/** Where `Stable` is in use, a file with no hooks can still hand a component on, call a hook by another name, or make a store. */
export function textMayBreakPromises(path: string, text: string): boolean {
  const callsImports = text.includes('import') && DEFINES_COMPONENT.test(text);
  const readsModule = /\bimport\s*[*(]/.test(text) && /\.\p{Lu}\p{Ll}/u.test(text);
  const mayMakeStore = text.includes('zustand') || /\bcreate\w*</.test(text);
  return (
    textMayUseHooks(path, text) ||
    mayMakeStore ||
    callsImports ||
    readsModule ||
    IMPORTS_CAPITALISED.test(text) ||
    REQUIRES_CAPITALISED.test(text)
  );
}
