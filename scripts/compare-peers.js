// Scores the dependency rules of React, Biome and oxlint, and ours, on the fixtures and counts their reports on real code.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { FIXTURES, sourceFilesIn } from '../test/support/markers.js';
import { makeProject } from '../test/support/project.js';
import { printTable } from './bench/measure.js';
import { biomeCommand, CLI, eslintCommand, oxlintCommand } from './bench/tools.js';
import { corpusNames, fetchCorpus } from './corpus.js';

const outputOf = (cwd, [file, ...args], ...more) =>
  JSON.parse(spawnSync(file, [...args, ...more], { cwd, maxBuffer: 2 ** 28 }).stdout);
const fromEslint = (cwd, command) =>
  outputOf(cwd, command, '--format', 'json').flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => /-deps$/.test(ruleId))
      .map(({ line }) => `${path.relative(cwd, filePath)}:${line}`),
  );

/** Each gives `file:line` for every report. */
const TOOLS = {
  'stable-hooks': (cwd) => fromEslint(cwd, [...CLI, 'check', 'src']),
  "React's rule": (cwd) => fromEslint(cwd, eslintCommand(cwd, 'reacts', false)),
  Biome: (cwd) =>
    outputOf(cwd, biomeCommand(cwd), '--reporter=rdjson')
      .diagnostics.filter(({ code }) => code.value.includes('useExhaustiveDependencies'))
      .map(({ location }) => `${location.path}:${location.range.start.line}`),
  oxlint: (cwd) =>
    outputOf(cwd, oxlintCommand(cwd), '--format', 'json')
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
      const rule = / expect ([\w-]+)/.exec(line)?.[1];
      return rule ? [{ rule, place: `${path.relative(fixtures, file)}:${index + 1}` }] : [];
    }),
);
const faulty = markers.filter(({ rule }) => rule.endsWith('-deps')).map(({ place }) => place);

printTable(
  [
    'Tool',
    `Faulty lines found, of ${faulty.length}`,
    'Correct lines reported',
    ...corpusNames.map((name) => `Reports on ${name}`),
  ],
  Object.entries(TOOLS).map(([tool, reportsIn]) => {
    const lines = [...new Set(reportsIn(fixtures))];
    const alarms = lines.filter((place) => !markers.some((marker) => marker.place === place));
    return [
      tool,
      lines.filter((place) => faulty.includes(place)).length,
      alarms.length,
      ...corpusNames.map((name) => reportsIn(fetchCorpus(name)).length),
    ];
  }),
);
