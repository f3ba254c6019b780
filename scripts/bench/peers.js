import { spawnSync } from 'node:child_process';
import { measure, median, printTable } from './measure.js';
import {
  biomeCommand,
  checkCommand,
  CLI,
  eslintCommand,
  loadCommand,
  newFolder,
  oxlintCommand,
  oxlintWithUsCommand,
} from './tools.js';

const RATIOS = [
  ['seconds', 'check', "untyped ESLint, React's rule", '0.25'],
  ['seconds', 'check', 'loading the program', '2.0'],
  ['seconds', 'typed ESLint, our rules', "typed ESLint, React's rule", '1.15'],
  ['seconds', 'untyped ESLint, our rules', "untyped ESLint, React's rule", '1.2'],
  ['seconds', 'oxlint, our rules', 'check', '1.5'],
  ['seconds', 'check --cache', 'Biome', '1.0'],
  ['megabytes', 'check', "typed ESLint, React's rule", '0.5'],
];

/** A machine's speed drifts, so times are compared within each round. */
function ratioOf(unit, ours, theirs) {
  if (unit === 'megabytes') return [(ours.megabytes / theirs.megabytes).toFixed(2), ''];
  const ratios = ours.times.map((time, round) => time / theirs.times[round]);
  return [
    median(ratios).toFixed(2),
    `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
  ];
}

export async function peers({ checkouts, rounds }) {
  for (const checkout of checkouts) {
    const { name, cwd, files } = checkout;
    // Those that are compared run one after the other.
    const commands = {
      'typed ESLint, our rules': eslintCommand(checkout, 'ours', true),
      "typed ESLint, React's rule": eslintCommand(checkout, 'reacts', true),
      'untyped ESLint, our rules': eslintCommand(checkout, 'ours', false),
      "untyped ESLint, React's rule": eslintCommand(checkout, 'reacts', false),
      'loading the program': loadCommand(checkout),
      check: checkCommand(checkout),
      'oxlint, our rules': oxlintWithUsCommand(checkout),
      'check --cache': checkCommand(checkout, '--cache', '--cache-location', newFolder()),
      Biome: biomeCommand(checkout),
      oxlint: oxlintCommand(checkout),
    };
    // Fills the cache.
    spawnSync(CLI[0], commands['check --cache'].slice(1), { cwd });
    const results = await measure(
      Object.fromEntries(Object.entries(commands).map(([tool, command]) => [tool, { cwd, command }])),
      rounds,
    );
    printTable(
      [`${name}, ${files.length} files`, 'Seconds', 'Peak MB'],
      Object.entries(results).map(([tool, { seconds, megabytes }]) => [
        tool,
        seconds.toFixed(2),
        megabytes.toFixed(0),
      ]),
    );
    printTable(
      [name, 'Ratio', 'Range', 'Goal'],
      RATIOS.map(([unit, ours, theirs, goal]) => [
        `${unit}: ${ours} / ${theirs}`,
        ...ratioOf(unit, results[ours], results[theirs]),
        goal,
      ]),
    );
  }
}
