// Compares what `check` says of each program, and each edit that it offers, with what React does.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { check } from '../../support/cli.js';
import { ROOT } from '../../support/markers.js';
import { makeProject } from '../../support/project.js';
import { outcomesIn } from './outcomes.js';
import { GLOBALS } from './parts.js';
import { programOf } from './program.js';
import { kindOf, simplerThan } from './recipes.js';

export const BATCH = 1000;
export const OFFENCES = ['false loop', 'missed loop', 'harmful suggestion'];

/** The least of each total for one program, so that a generator that stops making them fails. */
const MINIMUM_SHARES = { loops: 0.15, settles: 0.3, suggestions: 0.2 };
const TSC = path.join(
  ROOT,
  `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`,
);
const nameOf = (index) => `app${index}.tsx`;

async function inProject(sources, action) {
  const names = sources.map((_, index) => nameOf(index));
  const folder = makeProject({
    'globals.d.ts': GLOBALS,
    'stable-hooks.config.json': { rules: { 'no-unstable-deps': ['warn', { report: 'all' }] } },
    ...Object.fromEntries(sources.map((source, index) => [names[index], source])),
  });
  try {
    return await action(folder, names);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function typeErrorsIn(folder, names) {
  const { stdout, error } = spawnSync(TSC, ['--noEmit', '--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (error) throw error;
  const errors = stdout.split('\n').filter((line) => line.includes('error TS'));
  const stray = errors.find((line) => !line.startsWith('app'));
  if (stray) throw new Error(stray);
  return names.map((name) => errors.find((line) => line.startsWith(`${name}(`)));
}

function messagesIn(folder, names) {
  const results = check(folder);
  const fatal = results.flatMap(({ messages }) => messages).find((each) => each.fatal || !each.ruleId);
  if (fatal) throw new Error(fatal.message);
  const byName = new Map(results.map(({ filePath, messages }) => [path.basename(filePath), messages]));
  return names.map((name) => byName.get(name) ?? []);
}

async function judgeLoops(recipes) {
  const sources = recipes.map((recipe, index) => programOf(recipe).replaceAll('$', index));
  return inProject(sources, async (folder, names) => {
    const [errors, reports] = [typeErrorsIn(folder, names), messagesIn(folder, names)];
    return (await outcomesIn(folder, names)).map((outcome, index) => {
      const [recipe, source, messages] = [recipes[index], sources[index], reports[index]];
      if (errors[index] || outcome === 'throws')
        throw new Error(`This program is broken: ${errors[index] ?? 'it throws'}\n${source}`);
      const said = messages.find(({ messageId }) => messageId === 'loop');
      const offences = {};
      if (said && outcome === 'settles') offences['false loop'] = said.message;
      if (!said && outcome === 'loops')
        offences['missed loop'] = messages.map(({ messageId }) => messageId).join(', ') || 'no report';
      const suggestions = messages.flatMap((message) => message.suggestions ?? []);
      return { recipe, source, outcome, suggestions, offences };
    });
  });
}

async function judgeSuggestions(verdicts) {
  const edits = verdicts.flatMap((verdict) => verdict.suggestions.map((each) => ({ verdict, ...each })));
  if (edits.length === 0) return;
  const edited = edits.map(
    ({ verdict: { source }, fix: { range, text } }) =>
      source.slice(0, range[0]) + text + source.slice(range[1]),
  );
  await inProject(edited, async (folder, names) => {
    const errors = typeErrorsIn(folder, names);
    const outcomes = await outcomesIn(folder, names);
    edits.forEach(({ verdict, desc }, index) => {
      const isWorse = outcomes[index] !== 'settles' && outcomes[index] !== verdict.outcome;
      const harm = errors[index] ?? (isWorse && `it ${outcomes[index]}`);
      if (harm) verdict.offences['harmful suggestion'] = `After "${desc}": ${harm}`;
    });
  });
}

export async function judge(recipes, { withSuggestions = true } = {}) {
  const verdicts = [];
  for (let at = 0; at < recipes.length; at += BATCH) {
    const batch = await judgeLoops(recipes.slice(at, at + BATCH));
    if (withSuggestions) await judgeSuggestions(batch);
    verdicts.push(...batch);
  }
  return verdicts;
}

/** The offenders, each made as simple as it can be while it still offends, so that its parts name the cause. */
export async function minimised(offenders, offence) {
  if (offenders.length === 0) return [];
  const candidates = offenders.map(({ recipe }) => simplerThan(recipe));
  const distinct = new Map(candidates.flat().map((recipe) => [programOf(recipe), recipe]));
  const verdicts = await judge([...distinct.values()], { withSuggestions: offence === 'harmful suggestion' });
  const byText = new Map([...distinct.keys()].map((text, index) => [text, verdicts[index]]));
  const [done, simpler] = [[], new Map()];
  offenders.forEach((offender, index) => {
    const recipe = candidates[index].find((each) => byText.get(programOf(each)).offences[offence]);
    if (recipe) simpler.set(kindOf(recipe), { ...byText.get(programOf(recipe)), recipe });
    else done.push(offender);
  });
  const all = [...done, ...(await minimised([...simpler.values()], offence))];
  return [...new Map(all.map((each) => [kindOf(each.recipe), each])).values()];
}

export const describeOffender = ({ recipe, offences, source }, offence) =>
  `${offence} (${kindOf(recipe)}): ${offences[offence]}\n${source}`;

export const totalsOf = (verdicts) => ({
  programs: verdicts.length,
  loops: verdicts.filter(({ outcome }) => outcome === 'loops').length,
  settles: verdicts.filter(({ outcome }) => outcome === 'settles').length,
  suggestions: verdicts.flatMap(({ suggestions }) => suggestions).length,
});

export const shortfallsIn = (totals) =>
  Object.entries(MINIMUM_SHARES)
    .filter(([key, share]) => totals[key] < share * totals.programs)
    .map(([key]) => `Too few ${key}: ${totals[key]} in ${totals.programs} programs.`);
