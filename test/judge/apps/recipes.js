// A recipe says which parts make an application: a source, a trunk of carriers, and branches that end in keepers.
import fc from 'fast-check';
import { OTHER_KEEPERS, PLAIN_KEEPERS } from './keepers.js';
import { LOCAL_CARRIERS, SOURCES } from './locals.js';
import { CONTEXT_CARRIERS } from './providers.js';
import { STABLE_PROP_CARRIERS } from './stable-props.js';

const CARRIERS = [...LOCAL_CARRIERS, ...CONTEXT_CARRIERS, ...STABLE_PROP_CARRIERS];
const PICKS = 6;

// 60 is divisible by the length of every list of choices.
const picks = fc.array(fc.nat(59), { minLength: PICKS, maxLength: PICKS });
const useOf = (parts) => fc.record({ part: fc.constantFrom(...parts), picks });
const weighted = (...entries) => fc.oneof(...entries.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const listOf = (item, ...weights) =>
  weighted(
    ...weights.map((weight, length) => [weight, fc.array(item, { minLength: length, maxLength: length })]),
  );

// One report anywhere takes a program out of the question, so small programs are the likeliest.
const branch = fc.record({
  carriers: listOf(useOf(CARRIERS), 5, 1),
  keeper: weighted([3, useOf(PLAIN_KEEPERS)], [2, useOf(OTHER_KEEPERS)]),
  listed: weighted([3, fc.constant(false)], [1, fc.constant(true)]),
});

const recipe = fc.record({
  source: useOf(SOURCES),
  trunk: listOf(useOf(CARRIERS), 3, 12, 3, 1),
  branches: listOf(branch, 0, 6, 1),
  split: weighted([5, fc.constant(false)], [1, fc.constant(true)]),
});

export const sampleRecipes = (count, seed) => fc.sample(recipe, { numRuns: count, seed, unbiased: true });

const PLAINEST_KEEPER = { part: PLAIN_KEEPERS[0], picks: Array(PICKS).fill(0) };
const PLAINEST_SOURCE = { part: SOURCES[0], picks: [] };
const withoutEach = (list) => list.map((_, at) => list.filter((_, other) => other !== at));

/** Every recipe that is one step simpler, the boldest first. */
export function simplerThan(recipe) {
  const { source, trunk, branches, split } = recipe;
  const simplerBranches = (branch) => [
    ...withoutEach(branch.carriers).map((carriers) => ({ ...branch, carriers })),
    ...(PLAIN_KEEPERS.includes(branch.keeper.part) ? [] : [{ ...branch, keeper: PLAINEST_KEEPER }]),
    ...(branch.listed ? [{ ...branch, listed: false }] : []),
  ];
  return [
    ...(branches.length > 1 ? withoutEach(branches).map((rest) => ({ branches: rest })) : []),
    ...withoutEach(trunk).map((rest) => ({ trunk: rest })),
    ...branches.flatMap((branch, at) =>
      simplerBranches(branch).map((each) => ({ branches: branches.with(at, each) })),
    ),
    ...(source.part === PLAINEST_SOURCE.part ? [] : [{ source: PLAINEST_SOURCE }]),
    ...(split ? [{ split: false }] : []),
  ].map((change) => ({ ...recipe, ...change }));
}

/** The names of its carriers and of its keepers other than React's own. */
export function kindOf({ trunk, branches }) {
  const parts = [...trunk, ...branches.flatMap(({ carriers, keeper }) => [...carriers, keeper])].map(
    ({ part }) => part,
  );
  const telling = parts.filter((part) => !PLAIN_KEEPERS.includes(part));
  return [...new Set((telling.length > 0 ? telling : parts).map(({ name }) => name))].join(' + ');
}
