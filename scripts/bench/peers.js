import { spawnSync } from 'node:child_process';
import { corpusNames, fetchCorpus } from '../corpus.js';
import { measure, printTable } from './measure.js';
import { biomeCommand, CLI, eslintCommand, oxlintCommand } from './tools.js';

const RATIOS = [
  ['seconds', 'typed ESLint, our rules', "typed ESLint, React's rule", '1.15'],
  ['seconds', 'check', "untyped ESLint, React's rule", '0.25'],
  ['seconds', 'check --cache', 'Biome', '1.0'],
  ['megabytes', 'check', "typed ESLint, React's rule", '0.5'],
];

export async function peers(rounds) {
  for (const name of corpusNames) {
    const cwd = fetchCorpus(name);
    const commands = {
      check: [...CLI, 'check', 'src'],
      'check --cache': [...CLI, 'check', 'src', '--cache'],
      'typed ESLint, our rules': eslintCommand(cwd, 'ours', true),
      "typed ESLint, React's rule": eslintCommand(cwd, 'reacts', true),
      'untyped ESLint, our rules': eslintCommand(cwd, 'ours', false),
      "untyped ESLint, React's rule": eslintCommand(cwd, 'reacts', false),
      Biome: biomeCommand(cwd),
      oxlint: oxlintCommand(cwd),
    };
    // Fills the cache.
    spawnSync(CLI[0], commands['check --cache'].slice(1), { cwd });
    const results = await measure(
      Object.fromEntries(Object.entries(commands).map(([tool, command]) => [tool, { cwd, command }])),
      rounds,
    );
    printTable(
      [name, 'Seconds', 'Peak MB'],
      Object.entries(results).map(([tool, { seconds, megabytes }]) => [
        tool,
        seconds.toFixed(2),
        megabytes.toFixed(0),
      ]),
    );
    printTable(
      [name, 'Ratio', 'Goal'],
      RATIOS.map(([unit, ours, theirs, goal]) => [
        `${unit}: ${ours} / ${theirs}`,
        (results[ours][unit] / results[theirs][unit]).toFixed(2),
        goal,
      ]),
    );
  }
}
