// The steps of `migrate` that rewrite other linters' comments.
import { exemptionsForBiome, suppressionsForBiome } from '../../assists/convert-biome.ts';
import {
  additionsOfOurNames,
  reactsDirectivesIn,
  rewriteSuppressions,
} from '../../assists/rewrite-suppressions.ts';
import type { Rewrite } from '../../assists/rewrite-suppressions.ts';
import { applyEdits } from '../../core/finding.ts';
import type { Finding } from '../../core/finding.ts';
import { changesWhatIsCompiled, stopsCompiler } from '../../program/react-compiler/comments.ts';
import { isOptedOutAt } from '../../program/react-compiler/functions.ts';
import { isEslintReactRule, isReactRule } from '../../suppressions/directives.ts';
import type { Directive } from '../../suppressions/directives.ts';
import { removalOfRules } from '../../suppressions/remove-rules.ts';
import { rulesConfiguredBy } from '../../suppressions/config-comment.ts';
import type { Draft } from './draft.ts';

const isOfRegion = ({ kind }: Directive): boolean => kind === 'disable' || kind === 'enable';

/** Only `--narrow` touches a comment for React's own rule that the compiler is known to overlook. */
function keptForCompiler(draft: Draft, narrows: boolean): Directive[] {
  const { file } = draft.open();
  const directives = reactsDirectivesIn(file);
  const kept = directives.filter((directive) => {
    const { comment, kind, rules } = directive;
    const isForOneLine = kind === 'disable-line' || kind === 'disable-next-line';
    if (isForOneLine && draft.analyses().every((cx) => isOptedOutAt(cx, file, comment.start))) return false;
    const names = (rulesConfiguredBy(comment) ?? rules).map(({ name }) => name).filter(isReactRule);
    return (
      stopsCompiler(comment.text) ||
      changesWhatIsCompiled(file, removalOfRules(file, directive, names)) ||
      !(narrows || names.every(isEslintReactRule))
    );
  });
  // The ends of regions must go on matching their starts.
  return directives.filter((each) => kept.includes(each) || (isOfRegion(each) && kept.some(isOfRegion)));
}

/** Renames or removes the comments for React's rule. `kept` has the offsets of those that stay for React Compiler. */
export function renameAll(
  drafts: readonly Draft[],
  narrows: boolean,
): Map<Draft, Rewrite & { kept: number[] }> {
  const rewrites = drafts.flatMap((draft) => {
    const { file } = draft.open();
    const directives = reactsDirectivesIn(file);
    if (directives.length === 0) return [];
    const kept = draft.mayBeCompiled() ? keptForCompiler(draft, narrows) : [];
    const findings = kept.length < directives.length ? draft.findings() : [];
    const rewrite = rewriteSuppressions(file, findings, draft.mayHaveMoreThan(findings), kept);
    return [[draft, { ...rewrite, kept: kept.map(({ comment }) => comment.start) }] as const];
  });
  for (const [draft, { edits }] of rewrites) draft.change(applyEdits(draft.text, edits));
  return new Map(rewrites);
}

/** Names our rules too in the comments that still name React's. Gives the number of comments that changed. */
export function addOurNamesToAll(drafts: readonly Draft[]): number {
  const additions = drafts
    .filter((draft) => reactsDirectivesIn(draft.open().file).length > 0)
    .map((draft) => {
      const findings = draft.findings();
      return {
        draft,
        edits: additionsOfOurNames(draft.open().file, findings, draft.mayHaveMoreThan(findings)),
      };
    });
  for (const { draft, edits } of additions) draft.change(applyEdits(draft.text, edits));
  return additions.flatMap(({ edits }) => edits).length;
}

/** Gives the number of Biome's comments that were converted or removed in each file. */
export function convertAllOfBiome(drafts: readonly Draft[]): Map<Draft, number> {
  const keyOf = (text: string, { messageId, start, end }: Finding): string =>
    `${messageId} ${text.slice(start, end)}`;
  const first = drafts
    .filter(({ text }) => text.includes('biome-ignore'))
    .map((draft) => {
      const reports = draft.reports();
      const known = new Set(reports.map((each) => keyOf(draft.text, each)));
      return { draft, known, edits: exemptionsForBiome(draft.open().file, reports) };
    });
  for (const { draft, edits } of first) draft.change(applyEdits(draft.text, edits));

  const second = first.map(({ draft, known }) => {
    const hasSurfaced = (each: Finding): boolean => !each.exemption && !known.has(keyOf(draft.text, each));
    return { draft, ...suppressionsForBiome(draft.open().file, draft.reports(), hasSurfaced) };
  });
  for (const { draft, additions, removals } of second)
    draft.change(applyEdits(draft.text, [...additions, ...removals]));
  return new Map(second.map(({ draft, removals }) => [draft, removals.length]));
}
