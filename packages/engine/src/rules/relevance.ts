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
