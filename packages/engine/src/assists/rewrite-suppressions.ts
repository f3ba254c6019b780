// Rewrites the comments that suppress React's rule: to name ours where that is still needed, or else not at all.
import type { SourceFile } from '@stable-hooks/compiler';
import type { Edit, Finding, RuleName } from '../core/finding.ts';
import { rulesConfiguredBy } from '../suppressions/config-comment.ts';
import {
  directivesIn,
  endsRegion,
  HEIRS_OF_REACT_RULE,
  isReactRule,
  suppressorsOf,
} from '../suppressions/directives.ts';
import type { Directive } from '../suppressions/directives.ts';
import { removalOf } from '../suppressions/remove-comment.ts';

export interface Rewrite {
  readonly edits: Edit[];
  readonly renamed: number;
  readonly removed: number;
}

const nameOf = (rule: RuleName): string => `stable-hooks/${rule}`;

/** The comments that name React's rule. */
export function reactsDirectivesIn(file: SourceFile): Directive[] {
  return directivesIn(file).filter(({ comment, rules }) =>
    (rulesConfiguredBy(comment) ?? rules).some(({ name }) => isReactRule(name)),
  );
}

/** For each comment that names React's rule, the rules of ours that it silences. */
function silencedRulesIn(
  file: SourceFile,
  findings: readonly Finding[],
  keepsAll: boolean,
): Map<Directive, Set<string>> {
  const needed = new Map(
    reactsDirectivesIn(file).map((each) => [each, new Set(keepsAll ? [nameOf('exhaustive-deps')] : [])]),
  );
  const suppressorsAt = suppressorsOf(file, isReactRule);
  for (const { start, rule } of findings.filter((each) => HEIRS_OF_REACT_RULE.includes(each.rule)))
    for (const directive of suppressorsAt(start)) needed.get(directive)?.add(nameOf(rule));
  return needed;
}

/** `findings` are those of the file, whether suppressed or not. `keepsAll` says that they may be too few. `kept` are not touched. */
export function rewriteSuppressions(
  file: SourceFile,
  findings: readonly Finding[],
  keepsAll: boolean,
  kept: readonly Directive[],
): Rewrite {
  const needed = silencedRulesIn(file, findings, keepsAll);
  const edits: Edit[] = [];
  let [renamed, removed] = [0, 0];
  // Whatever the open regions disable, the comment that ends them must enable.
  const disabled = new Map<Directive, readonly string[]>();
  let regions: Directive[] = [];
  const gone = new Set<Directive>();

  for (const directive of directivesIn(file)) {
    const { kind, rules, comment } = directive;
    const ended =
      kind === 'enable' ? [...disabled].filter(([region]) => endsRegion(directive, region, isReactRule)) : [];
    for (const [region] of ended) disabled.delete(region);
    const ours =
      kind === 'enable' ? ended.flatMap(([, names]) => names) : [...(needed.get(directive) ?? [])].sort();
    const isBare = rules.length === 0;
    if (kind === 'disable') {
      disabled.set(directive, isBare ? HEIRS_OF_REACT_RULE.map(nameOf) : ours);
      regions.push(directive);
    } else if (kind === 'enable' && isBare) {
      if (regions.length > 0 && regions.every((each) => gone.has(each))) edits.push(removalOf(file, comment));
      regions = [];
    }
    if (!needed.has(directive) || kept.includes(directive)) continue;

    const list = kind === 'config' ? configured(directive, ours) : listed(file, directive, ours);
    if (list.hasOurs) renamed++;
    else removed++;
    if (list.edit.text === '') gone.add(directive);
    edits.push(gone.has(directive) ? removalOf(file, comment) : list.edit);
  }
  return { edits, renamed, removed };
}

/** For a host in which React's name does not silence our rules. That name keeps its place, where React Compiler looks for it. */
export function additionsOfOurNames(
  file: SourceFile,
  findings: readonly Finding[],
  keepsAll: boolean,
): Edit[] {
  const needed = silencedRulesIn(file, findings, keepsAll);
  let regions: Directive[] = [];
  return directivesIn(file).flatMap((directive) => {
    const { kind, rules } = directive;
    const ended = kind === 'enable' ? regions.filter((each) => endsRegion(directive, each, isReactRule)) : [];
    regions = kind === 'disable' ? [...regions, directive] : regions.filter((each) => !ended.includes(each));
    if (!needed.has(directive) || kind === 'config') return [];

    const wanted = (kind === 'enable' ? ended : [directive]).flatMap((each) => [...(needed.get(each) ?? [])]);
    const absent = [...new Set(wanted)].filter((ours) => !rules.some(({ name }) => name === ours)).sort();
    if (absent.length === 0) return [];
    const { end } = rules.findLast(({ name }) => isReactRule(name))!;
    const offset = end + quoteAt(file, end);
    const separator = separatorOf(file, directive);
    return { start: offset, end: offset, text: separator + absent.join(separator) };
  });
}

const quoteAt = ({ text }: SourceFile, offset: number): number => Number(/['"]/.test(text[offset] ?? ''));

/** Among names that only spaces divide there may be words of prose. */
function separatorOf({ text }: SourceFile, { rules }: Directive): string {
  return rules.length > 1 && !text.slice(rules[0]!.start, rules.at(-1)!.end).includes(',') ? ' ' : ', ';
}

interface List {
  /** Replaces the comment's whole list of rules. */
  readonly edit: Edit;
  readonly hasOurs: boolean;
}

function listed(file: SourceFile, directive: Directive, ours: readonly string[]): List {
  const { rules } = directive;
  const [{ start }, { end }] = [rules[0]!, rules.at(-1)!];
  const names = new Set(rules.flatMap(({ name }) => (isReactRule(name) ? ours : [name])));
  return {
    edit: {
      start: start - quoteAt(file, start - 1),
      end: end + quoteAt(file, end),
      text: [...names].join(separatorOf(file, directive)),
    },
    hasOurs: ours.length > 0,
  };
}

/** A comment that turns React's rule on passes its severity and options to ours. */
function configured({ comment }: Directive, ours: readonly string[]): List {
  const rules = rulesConfiguredBy(comment)!;
  const entries = rules.flatMap(({ name, setting, isOff, start, end }) => {
    if (!isReactRule(name)) return [comment.text.slice(start - comment.start, end - comment.start)];
    return isOff ? ours.map((each) => `${each}: off`) : [`${nameOf('exhaustive-deps')}: ${setting}`];
  });
  return {
    edit: { start: rules[0]!.start, end: rules.at(-1)!.end, text: [...new Set(entries)].join(', ') },
    hasOurs: ours.length > 0 || rules.some(({ name, isOff }) => isReactRule(name) && !isOff),
  };
}
