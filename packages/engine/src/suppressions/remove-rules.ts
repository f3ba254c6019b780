// Takes rules out of ESLint's and oxlint's comments, and out of the comments that end their regions.
import type { SourceFile } from '@stable-hooks/compiler';
import { replacement } from '../core/finding.ts';
import type { Edit } from '../core/finding.ts';
import { rulesConfiguredBy } from './config-comment.ts';
import { directivesIn, endsRegion, isReactRule } from './directives.ts';
import type { Directive } from './directives.ts';
import { removalOf } from './remove-comment.ts';

/** Removes the whole comment if it names nothing else. */
export function removalOfRules(
  file: SourceFile,
  { comment, rules }: Directive,
  names: readonly string[],
): Edit {
  const { text } = file;
  const configured = rulesConfiguredBy(comment);
  const quoteAt = (offset: number): number => Number(!configured && /['"]/.test(text[offset] ?? ''));
  const all = (configured ?? rules).map(({ name, start, end }) => ({
    name,
    start: start - quoteAt(start - 1),
    end: end + quoteAt(end),
  }));
  const kept = all.filter(({ name }) => !names.includes(name));
  if (kept.length === 0) return removalOf(file, comment);
  const list = { start: all[0]!.start, end: all.at(-1)!.end };
  // Among names that only spaces divide there may be words of prose.
  const separator = text.slice(list.start, list.end).includes(',') ? ', ' : ' ';
  return replacement(list, kept.map(({ start, end }) => text.slice(start, end)).join(separator));
}

/** `dropped` has the names to take out of each comment that disables. */
export function removalsOfRules(
  file: SourceFile,
  dropped: ReadonlyMap<Directive, readonly string[]>,
): Edit[] {
  // A region for every rule has no name.
  let open: { region: Directive; name?: string }[] = [];
  const allGo = (regions: typeof open): boolean =>
    regions.length > 0 && regions.every(({ region, name }) => name && dropped.get(region)?.includes(name));

  return directivesIn(file).flatMap((directive) => {
    const names = directive.rules.map(({ name }) => name);
    if (directive.kind === 'disable')
      open.push(...(names.length > 0 ? names : [undefined]).map((name) => ({ region: directive, name })));
    if (directive.kind !== 'enable')
      return dropped.has(directive) ? removalOfRules(file, directive, dropped.get(directive)!) : [];

    const before = open;
    open = open.filter(({ region, name }) => !endsRegion(directive, region, (each) => each === name));
    if (names.length === 0)
      return allGo(before.filter((each) => !open.includes(each))) ? removalOf(file, directive.comment) : [];
    const needless = names.filter((wanted) =>
      allGo(before.filter(({ name }) => !name || name === wanted || isReactRule(name))),
    );
    return needless.length > 0 ? removalOfRules(file, directive, needless) : [];
  });
}
