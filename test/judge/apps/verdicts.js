// If `check` reports nothing on an application, no callback that React kept may read a stale value.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CLI } from '../../support/cli.js';
import { makeProject } from '../../support/project.js';
import { applicationOf } from './application.js';
import { kindOf, simplerThan } from './recipes.js';
import { GLOBALS, staleReadsIn } from './staleness.js';

export const BATCH = 1000;

/** The least share of programs in each total, so that reporting everything, or generating nothing harmful, fails. */
const MINIMUM_SHARES = { clean: 0.2, excused: 0.1, stale: 0.2 };

export const projectOf = (applications) =>
  makeProject(Object.assign({ 'globals.d.ts': GLOBALS }, ...applications.map(({ files }) => files)));

function reportedFiles(folder, cli) {
  const { stdout, stderr } = spawnSync(process.execPath, [cli, 'check', '--format', 'json'], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (!stdout.startsWith('[')) throw new Error(`${cli} gave no results: ${stderr}`);
  const results = JSON.parse(stdout).filter(({ messages }) => messages.length > 0);
  for (const { filePath, messages } of results) {
    const fatal = messages.find((each) => each.fatal || !each.ruleId);
    if (fatal) throw new Error(`${fatal.message}\n${fs.readFileSync(filePath, 'utf8')}`);
  }
  return new Set(results.map(({ filePath }) => path.basename(filePath)));
}

function judgeBatch(recipes, cli) {
  const applications = recipes.map(applicationOf);
  const folder = projectOf(applications);
  try {
    const reported = reportedFiles(folder, cli);
    return staleReadsIn(folder, applications).map((stale, index) => {
      const [recipe, { files }] = [recipes[index], applications[index]];
      const clean = !Object.keys(files).some((name) => reported.has(name));
      const excused = clean && recipe.branches.some(({ listed }) => !listed);
      return { recipe, files, clean, excused, stale, offends: clean && stale !== undefined };
    });
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

export function judge(recipes, cli = CLI) {
  const verdicts = [];
  for (let at = 0; at < recipes.length; at += BATCH)
    verdicts.push(...judgeBatch(recipes.slice(at, at + BATCH), cli));
  return verdicts;
}

/** The offenders, each made as simple as it can be while it still offends, so that its parts name the cause. */
export function minimised(offenders, cli) {
  if (offenders.length === 0) return [];
  const textOf = (recipe) => JSON.stringify(applicationOf(recipe, 0).files);
  const candidates = offenders.map(({ recipe }) => simplerThan(recipe).map((each) => [textOf(each), each]));
  const distinct = new Map(candidates.flat());
  const verdicts = judge([...distinct.values()], cli);
  const byText = new Map([...distinct.keys()].map((text, index) => [text, verdicts[index]]));
  const [done, simpler] = [[], []];
  offenders.forEach((offender, index) => {
    const found = candidates[index].find(([text]) => byText.get(text).offends);
    if (found) simpler.push({ ...byText.get(found[0]), recipe: found[1] });
    else done.push(offender);
  });
  return [...done, ...minimised(simpler, cli)];
}

const sourceOf = ({ files }) =>
  Object.entries(files)
    .map(([name, text]) => `// ${name}\n${text}`)
    .join('\n');

/** The commonest kind first, each with its count and its smallest offender. */
export function kindsAmong(offenders) {
  const groups = new Map();
  for (const offender of offenders) {
    const kind = kindOf(offender.recipe);
    groups.set(kind, [...(groups.get(kind) ?? []), offender]);
  }
  return [...groups]
    .map(([kind, group]) => ({
      kind,
      count: group.length,
      smallest: group.reduce((one, other) => (sourceOf(other).length < sourceOf(one).length ? other : one)),
    }))
    .sort((one, other) => other.count - one.count);
}

export function describeKind({ kind, count, smallest }) {
  const { n, kept, latest } = smallest.stale;
  return `${kind} (${count}): nothing is reported, but at n = ${n} a kept callback reads ${kept}, not ${latest}\n${sourceOf(smallest)}`;
}

export function addToTotals(verdicts, totals = { programs: 0, clean: 0, excused: 0, stale: 0 }) {
  const sums = Object.keys(MINIMUM_SHARES).map((key) => [
    key,
    totals[key] + verdicts.filter((each) => each[key]).length,
  ]);
  return { programs: totals.programs + verdicts.length, ...Object.fromEntries(sums) };
}

export function shortfallsIn(totals) {
  return Object.entries(MINIMUM_SHARES)
    .filter(([key, share]) => totals[key] < share * totals.programs)
    .map(([key]) => `Too few programs are ${key}: ${totals[key]} of ${totals.programs}.`);
}
