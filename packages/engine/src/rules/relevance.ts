import type { SourceFile } from '@stable-hooks/compiler';
import { dynamicImportsIn } from '../program/uses.ts';
import { elementsOf, hookCallsOf } from '../syntax/calls.ts';
import { lookAlikesIn } from './exhaustive-deps/candidates.ts';

// A cheap test of a file's text, which spares the work on files that no rule could report.
const WORDS = /(?<![A-Za-z])use[A-Z0-9(]|Effect|effect\(|@react|Stable|createElement|exhaustive-deps/;
const COMPONENT = /<\p{Lu}|<\w+\.\w/u;

/** A tag or an option can give dependencies to a function of any name. */
function mayPassDependencies(text: string): boolean {
  return /\][\s,]*\)/.test(text) && /,\s*\[/.test(text) && /=>|function/.test(text);
}

export function textMayUseHooks(path: string, text: string): boolean {
  const allowsJsx = !/\.[cm]?ts$/.test(path);
  return WORDS.test(text) || (allowsJsx && COMPONENT.test(text)) || mayPassDependencies(text);
}

/** The same of a tree, which knows a call from a word. It spares loading a project for a script that only seems to. */
export function treeMayUseHooks(file: SourceFile): boolean {
  return (
    /@react|Stable|React|exhaustive-deps|stable-hooks/.test(file.text) ||
    file.nodesOf('ImportDeclaration', 'ExportDeclaration').some(({ moduleSpecifier }) => moduleSpecifier) ||
    dynamicImportsIn(file).length > 0 ||
    hookCallsOf(file).length + elementsOf(file).length > 0 ||
    lookAlikesIn(file).length > 0
  );
}

const IMPORTS_CAPITALISED =
  /\bimport\s+(?!type\b)[^'"`;]*?(?<![\w$])\p{Lu}\p{Ll}|\p{Lu}\p{Ll}[\w\s,}]*=\s*require\(/u;
const DEFINES_COMPONENT = /\b(function|const)\s+\p{Lu}\p{Ll}|\/>|<\//u;

/** Where `Stable` is in use, a file with no hooks can still hand a component on, or call a hook by another name. */
export function textMayBreakPromises(path: string, text: string): boolean {
  const callsImports = text.includes('import') && DEFINES_COMPONENT.test(text);
  const readsModule = /\bimport\s*[*(]/.test(text) && /\.\p{Lu}\p{Ll}/u.test(text);
  return textMayUseHooks(path, text) || callsImports || readsModule || IMPORTS_CAPITALISED.test(text);
}
