// Judges a dependency array, and words the report and its suggestions.
import type { Node } from '@stable-hooks/compiler';
import type { Exemption } from '../../core/finding.ts';
import { dependencyListOf } from '../../declarations/dependency-list.ts';
import type { DependencyList } from '../../declarations/dependency-list.ts';
import { excuseFor, narrowestDependency, valueAt } from '../../hooks/dependencies.ts';
import { comparesByValue } from '../../hooks/listed-parameters.ts';
import { isFunction } from '../../syntax/functions.ts';
import { quoteAll } from '../wording.ts';
import {
  adviceForFresh,
  adviceForMissing,
  adviceForUnnecessary,
  explainedValue,
  reasonsFor,
} from './advice.ts';
import { arraySuggestion } from './array-edit.ts';
import { readArray } from './array-elements.ts';
import type { Listed } from './array-elements.ts';
import type { CallSite } from './call-site.ts';
import { compare, removableStable } from './compare.ts';
import type { Comparison } from './compare.ts';
import { checkConstructions } from './constructions.ts';
import { adviceForEndless, offersForMissing, removalSuggestion } from './offers.ts';
import { isModuleConstant, safeRemoval, surelyStable } from './safe-removal.ts';
import { isReadableAt, spellingsOf } from './spelling.ts';

const namesOf = (listed: readonly Listed[]): string[] => [...new Set(listed.map(({ path }) => path))];
const nodesOf = (listed: readonly Listed[]) => new Set(listed.map(({ node }) => node));

/** React's rule reports a callback that is not a plain function on the hook's name, so suppressions sit there. */
function placeFor({ call, deps, bodies }: CallSite): Node {
  return deps && bodies.every(isFunction) ? deps : call.expression;
}

function exemptionFor(
  { call, isForCompiler }: CallSite,
  { missing, unnecessary }: Comparison,
): Exemption | undefined {
  return isForCompiler || missing.length + unnecessary.length === 0
    ? undefined
    : { call, omit: missing.map(({ path }) => path).sort(), trigger: namesOf(unnecessary) };
}

function notesOnComments({ isForCompiler, exemptions }: CallSite): string[] {
  return isForCompiler && exemptions.comments.length > 0
    ? ['No comment can exempt a dependency of a memo that React Compiler checks.']
    : [];
}

export function checkDependencies(site: CallSite): void {
  const { cx, deps, hook, options, forwarding, report } = site;
  const array = dependencyListOf(site);
  if (deps && !array && !forwarding) report(deps, 'arrayNotLiteral', { hook });
  const contents = array ? readArray(site, array) : { listed: [], spread: new Set<string>() };
  const comparison = compare(site, contents);
  const { missing, unnecessary, duplicate } = comparison;

  const hasSurplus = unnecessary.length + duplicate.length > 0;
  const constructions = (): void => array && checkConstructions(site, array, contents.listed, 'constructed');
  // Whatever else is wrong with the array, a loop does not wait until that is mended.
  if (array) checkConstructions(site, array, contents.listed, 'loop');
  if (missing.length > 0) {
    reportMissing(site, array, comparison, () => {
      if (array && hasSurplus) reportSurplus(site, array, { ...comparison, missing: [] });
      constructions();
    });
  } else if (array && hasSurplus) reportSurplus(site, array, comparison, constructions);
  else constructions();

  const stable =
    array && options.reportStableDeps
      ? removableStable(
          site,
          contents.listed.filter((each) => !unnecessary.includes(each)),
        )
      : [];
  if (array && stable.length > 0) {
    const { notes, related } = reasonsFor(
      site,
      stable.map(({ path, chain }) => ({ name: path, value: valueAt(cx, chain) })),
    );
    report(
      deps ?? array,
      'stable',
      { hook, names: namesOf(stable), notes },
      {
        suggestions: [arraySuggestion(array, nodesOf(stable), [])],
        related,
        safeFix: safeRemoval(site, array, [...nodesOf(surelyStable(site, stable))]),
      },
    );
  }
}

function reportSurplus(
  site: CallSite,
  array: DependencyList,
  comparison: Comparison,
  behind?: () => void,
): void {
  const { unnecessary, duplicate } = comparison;
  const data = {
    hook: site.hook,
    names: namesOf(unnecessary.length > 0 ? unnecessary : duplicate),
    notes: [...adviceForUnnecessary(site, unnecessary), ...notesOnComments(site)],
  };
  site.report(placeFor(site), unnecessary.length > 0 ? 'unnecessary' : 'duplicate', data, {
    suggestions: removalSuggestion(site, array, comparison),
    exemption: exemptionFor(site, comparison),
    safeFix: safeRemoval(site, array, [...nodesOf([...duplicate, ...unnecessary.filter(isModuleConstant)])]),
    behind,
  });
}

function reportMissing(
  site: CallSite,
  array: DependencyList | undefined,
  comparison: Comparison,
  behind: () => void,
): void {
  const { cx, call, hook, report } = site;
  const { missing, unnecessary } = comparison;
  const spellings = spellingsOf(site, missing);
  const values = missing
    .map((dependency, index) => ({
      dependency,
      name: spellings[index]!,
      value: explainedValue(cx, dependency),
    }))
    .sort((a, b) => (a.dependency.path < b.dependency.path ? -1 : 1));
  const { notes, related } = reasonsFor(site, values);

  const late = values.filter(({ dependency }) => !isReadableAt(call, dependency)).map(({ name }) => name);
  if (late.length > 0)
    notes.push(`Declare ${quoteAll(late)} above this call first: the array is read during render.`);
  const forCompiler = site.isForCompiler
    ? values.filter(({ dependency }) => excuseFor(cx, narrowestDependency(cx, dependency.read)))
    : [];
  if (forCompiler.length > 0) {
    notes.push(
      `React Compiler cannot tell that ${quoteAll(forCompiler.map(({ name }) => name))} may be left out, and would skip this component.`,
    );
  }
  const fresh = comparesByValue(site) ? [] : values.filter(({ value }) => value.identity.kind === 'fresh');
  if (fresh.length > 0) notes.push(adviceForFresh(site, fresh));
  else if (late.length + forCompiler.length === 0) notes.push(adviceForMissing(site, missing));
  if (unnecessary.length > 0) notes.push(`It does not need ${quoteAll(namesOf(unnecessary))}.`);

  const { suggestions, endless } = offersForMissing(site, array, comparison);
  if (endless.length > 0 && fresh.length === 0) notes.push(adviceForEndless(endless));
  report(
    placeFor(site),
    'missing',
    { hook, names: values.map(({ name }) => name), notes: [...notes, ...notesOnComments(site)] },
    {
      suggestions,
      related,
      exemption: exemptionFor(site, comparison),
      names: missing.map(({ path }) => path),
      behind,
    },
  );
}
