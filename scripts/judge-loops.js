// The long run of test/judge-loops.test.js. It prints the simplest program of each kind that offends.
import { sampleRecipes } from '../test/judge/loops/recipes.js';
import {
  describeOffender,
  judge,
  minimised,
  OFFENCES,
  shortfallsIn,
  totalsOf,
} from '../test/judge/loops/verdicts.js';

const MAX_MINIMISED = 40;

const [count = 10000, seed = Date.now() % 1e9, ...extra] = process.argv.slice(2).map(Number);
if (extra.length > 0 || !Number.isInteger(count) || count < 1 || !Number.isInteger(seed)) {
  console.error(
    'The count must be a positive integer, and the seed an integer.\nUsage: node scripts/judge-loops.js [count=10000] [seed]',
  );
  process.exit(2);
}

console.log(`Seed ${seed}`);
const verdicts = await judge(sampleRecipes(count, seed));
const totals = totalsOf(verdicts);
const offendersBy = (offence) => verdicts.filter(({ offences }) => offences[offence]);
console.log(
  `${count} programs: ${totals.loops} loop, ${totals.settles} settle, ${totals.suggestions} suggestions`,
);
for (const offence of OFFENCES) console.log(`${String(offendersBy(offence).length).padStart(6)}  ${offence}`);

const problems = shortfallsIn(totals);
for (const offence of OFFENCES) {
  const kinds = await minimised(offendersBy(offence).slice(0, MAX_MINIMISED), offence);
  problems.push(...kinds.map((each) => describeOffender(each, offence)));
}
for (const problem of problems) console.log(`\n${problem}`);
process.exitCode = problems.length > 0 ? 1 : 0;
