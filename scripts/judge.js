// The long run of test/judge.test.js: node scripts/judge.js [count=20000] [seed]
import { sampleRecipes } from '../test/judge/grammar.js';
import { addToTotals, describeOffence, judge, minimised, shortfallsIn } from '../test/judge/verdicts.js';

const BATCH = 1000;
const MAX_MINIMISED = 30;

const [count = 20000, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
if (!Number.isInteger(count) || count < 1 || !Number.isInteger(seed)) {
  console.error('Usage: node scripts/judge.js [count=20000] [seed]');
  process.exit(2);
}

console.log(`Seed ${seed}`);
const offenders = [];
let totals;
for (let done = 0; done < count; done += BATCH) {
  const verdicts = judge(sampleRecipes(Math.min(BATCH, count - done), seed + done));
  offenders.push(...verdicts.filter(({ offence }) => offence));
  totals = addToTotals(verdicts, totals);
  console.log(
    `${totals.programs} programs: ${totals.stable} proved stable, ${totals.fresh} called fresh, ` +
      `${totals.changing} really change, ${offenders.length} wrong`,
  );
}

const shown = [...minimised(offenders.slice(0, MAX_MINIMISED)), ...offenders.slice(MAX_MINIMISED)];
const problems = [...new Set(shown.map(describeOffence)), ...shortfallsIn(totals)];
for (const problem of problems) console.log(`\n${problem}`);
process.exitCode = problems.length > 0 ? 1 : 0;
