// Scores the dependency rules of React, Biome and oxlint, and ours, on the fixtures and counts their reports on real code.
// Usage: node scripts/compare-peers.js [<checkout> [source folder…] …]
import fs from 'node:fs';
import path from 'node:path';
import { FIXTURES, isEither, sourceFilesIn } from '../test/support/markers.js';
import { makeProject } from '../test/support/project.js';
import { printTable } from './bench/measure.js';
import {
  biomeCommand,
  checkCommand,
  eslintCommand,
  outputOf,
  oxlintCommand,
  resultsOf,
} from './bench/tools.js';
import { checkoutAt, checkoutsIn } from './checkouts.js';

const checkouts = checkoutsIn(process.argv.slice(2), { isOptional: true });

const fromEslint = (checkout, command) =>
  resultsOf(checkout, command).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => /-deps$/.test(ruleId))
      .map(({ line }) => `${path.relative(checkout.cwd, filePath)}:${line}`),
  );

/** Each gives `file:line` for every report. */
const TOOLS = {
  'stable-hooks': (checkout) => fromEslint(checkout, checkCommand(checkout)),
  "React's rule": (checkout) => fromEslint(checkout, eslintCommand(checkout, 'reacts', false)),
  Biome: (checkout) =>
    outputOf(checkout, biomeCommand(checkout), '--reporter=rdjson')
      .diagnostics.filter(({ code }) => code.value.includes('useExhaustiveDependencies'))
      .map(({ location }) => `${location.path}:${location.range.start.line}`),
  oxlint: (checkout) =>
    outputOf(checkout, oxlintCommand(checkout), '--format', 'json')
      .diagnostics.filter(({ code }) => code?.includes('exhaustive-deps'))
      .map(({ filename, labels }) => `${filename}:${labels[0].span.line}`),
};

const fixtures = makeProject({ 'tsconfig.json': null });
fs.cpSync(path.join(FIXTURES, 'cases'), path.join(fixtures, 'src'), { recursive: true });
const markers = sourceFilesIn(path.join(fixtures, 'src')).flatMap((file) =>
  fs
    .readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      // A report on a line that may have one counts neither way.
      const rule = isEither(line) ? 'either' : / expect ([\w-]+)/.exec(line)?.[1];
      return rule ? [{ rule, place: `${path.relative(fixtures, file)}:${index + 1}` }] : [];
    }),
);
const cases = checkoutAt(fixtures, ['src']);
const faulty = markers.filter(({ rule }) => rule.endsWith('-deps')).map(({ place }) => place);

printTable(
  [
    'Tool',
    `Faulty lines found, of ${faulty.length}`,
    'Correct lines reported',
    ...checkouts.map(({ name }) => `Reports on ${name}`),
  ],
  Object.entries(TOOLS).map(([tool, reportsIn]) => {
    const lines = [...new Set(reportsIn(cases))];
    const alarms = lines.filter((place) => !markers.some((marker) => marker.place === place));
    return [
      tool,
      lines.filter((place) => faulty.includes(place)).length,
      alarms.length,
      ...checkouts.map((checkout) => reportsIn(checkout).length),
    ];
  }),
);
