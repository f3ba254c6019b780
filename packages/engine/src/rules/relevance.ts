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

const IMPORTS_CAPITALISED =
  /\bimport\s+(?!type\b)[^'"`;]*?(?<![\w$])\p{Lu}\p{Ll}|\p{Lu}\p{Ll}[\w\s,}]*=\s*require\(/u;
const DEFINES_COMPONENT = /\b(function|const)\s+\p{Lu}\p{Ll}|\/>|<\//u;

/** Where `Stable` is in use, a file with no hooks can still hand a component on, or call a hook by another name. */
export function textMayBreakPromises(path: string, text: string): boolean {
  const callsImports = text.includes('import') && DEFINES_COMPONENT.test(text);
  const readsModule = /\bimport\s*[*(]/.test(text) && /\.\p{Lu}\p{Ll}/u.test(text);
  return textMayUseHooks(path, text) || callsImports || readsModule || IMPORTS_CAPITALISED.test(text);
}
