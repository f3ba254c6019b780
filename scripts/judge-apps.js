// The long run of test/judge-apps.test.js. `--cli` judges another build.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { sampleRecipes } from '../test/judge/apps/recipes.js';
import {
  addToTotals,
  BATCH,
  describeKind,
  judge,
  kindsAmong,
  minimised,
  shortfallsIn,
} from '../test/judge/apps/verdicts.js';
import { CLI } from '../test/support/cli.js';

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      options: { cli: { type: 'string' } },
      allowPositionals: true,
    });
    const [count = 20000, seed = Date.now() % 1e9, ...extra] = positionals.map(Number);
    const cli = path.resolve(values.cli ?? CLI);
    if (extra.length > 0) throw new Error('There are too many arguments.');
    if (!Number.isInteger(count) || count < 1) throw new Error('The count must be a positive integer.');
    if (!Number.isInteger(seed)) throw new Error('The seed must be an integer.');
    if (!fs.existsSync(cli)) throw new Error(`There is no build at ${cli}.`);
    return { count, seed, cli };
  } catch ({ message }) {
    console.error(`${message}\nUsage: node scripts/judge-apps.js [count=20000] [seed] [--cli dist/cli.cjs]`);
    process.exit(2);
  }
}

const { count, seed, cli } = readArguments();
console.log(`Seed ${seed}`);
const offenders = [];
let totals;
for (let done = 0; done < count; done += BATCH) {
  const verdicts = judge(sampleRecipes(Math.min(BATCH, count - done), seed + done), cli);
  offenders.push(...verdicts.filter(({ offends }) => offends));
  totals = addToTotals(verdicts, totals);
  console.log(
    `${totals.programs} programs: ${totals.clean} clean (${totals.excused} with an empty array), ` +
      `${totals.stale} really go stale, ${offenders.length} both`,
  );
}

const kinds = kindsAmong(minimised(offenders, cli));
const problems = [...kinds.map(describeKind), ...shortfallsIn(totals)];
for (const problem of problems) console.log(`\n${problem}`);
if (kinds.length > 0) console.log('\nOffenders by kind:');
for (const each of kinds) console.log(`${String(each.count).padStart(6)}  ${each.kind}`);
process.exitCode = problems.length > 0 ? 1 : 0;
