// Holds what the engine says against what React does.
import fs from 'node:fs';
import { askEngine, projectOf } from './engine.js';
import { simplerThan } from './grammar.js';
import { programOf, sourceOf } from './program.js';
import { renderAll } from './render.js';

/** The least share of programs in each total, so that saying nothing, or generating nothing harmful, fails. */
const MINIMUM_SHARES = { stable: 0.2, fresh: 0.015, changing: 0.25 };

function verdictOn(program, claim, seen) {
  const changes = seen.slice(1).map((value, index) => !Object.is(value, seen[index]));
  const verdict = {
    program,
    stable: claim === 'stable',
    // Where there is a choice, the engine's "fresh" may speak of a path that is not taken.
    fresh: claim === 'fresh' && !program.forms.some(({ chooses }) => chooses),
    changing: changes.includes(true),
  };
  if (verdict.stable && verdict.changing) verdict.offence = 'is called stable, but changes';
  if (verdict.fresh && changes.includes(false)) verdict.offence = 'is called fresh, but repeats';
  return verdict;
}

export function judge(recipes) {
  const programs = recipes.map(programOf);
  const folder = projectOf(programs);
  try {
    const claims = askEngine(folder, programs);
    return renderAll(folder, programs).map((seen, index) => verdictOn(programs[index], claims[index], seen));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** The offenders, each made as simple as it can be while it still offends. All share one run for each step. */
export function minimised(offenders) {
  if (offenders.length === 0) return [];
  const candidates = offenders.map(({ program: { recipe } }) =>
    simplerThan(recipe.root).map((root) => ({ ...recipe, root })),
  );
  const verdicts = judge(candidates.flat());
  const [done, smaller] = [[], []];
  offenders.forEach((offender, index) => {
    const [best] = verdicts
      .splice(0, candidates[index].length)
      .filter(
        ({ offence, program }) => offence === offender.offence && sizeOf(program) < sizeOf(offender.program),
      )
      .sort((one, other) => sizeOf(one.program) - sizeOf(other.program));
    (best ? smaller : done).push(best ?? offender);
  });
  return [...done, ...minimised(smaller)];
}

// Fewer forms count before shorter text, and a plain ref before any other leaf.
const sizeOf = (program) =>
  program.forms.filter(({ name }) => name !== 'ref').length * 1e6 + sourceOf(program).length;

export function describeOffence({ program, offence }) {
  return `'v' ${offence} (${program.forms.map(({ name }) => name).join(', ')}):\n${sourceOf(program)}`;
}

export function addToTotals(verdicts, totals = { programs: 0, stable: 0, fresh: 0, changing: 0 }) {
  const sums = Object.keys(MINIMUM_SHARES).map((key) => [
    key,
    totals[key] + verdicts.filter((each) => each[key]).length,
  ]);
  return { programs: totals.programs + verdicts.length, ...Object.fromEntries(sums) };
}

export function shortfallsIn(totals) {
  return Object.entries(MINIMUM_SHARES)
    .filter(([key, share]) => totals[key] < share * totals.programs)
    .map(([key]) => `Too few values are ${key}: ${totals[key]} of ${totals.programs}.`);
}
