// Checks that typed ESLint, untyped ESLint and `check` on both compilers give the same reports on real code.
import { spawnSync } from 'node:child_process';
import { summarize } from '../test/support/cli.js';
import { CLI, eslintCommand } from './bench/tools.js';
import { corpusNames, fetchCorpus } from './corpus.js';

for (const name of corpusNames) {
  const cwd = fetchCorpus(name);
  const reportsOf = ([file, ...args]) =>
    summarize(
      JSON.parse(spawnSync(file, [...args, '--format', 'json'], { cwd, maxBuffer: 2 ** 28 }).stdout),
      cwd,
    );
  const native = reportsOf([...CLI, 'check', 'src', '--compiler', 'native']);
  const others = {
    'check, classic': [...CLI, 'check', 'src', '--compiler', 'classic'],
    'typed ESLint': eslintCommand(cwd, 'ours', true),
    'untyped ESLint': eslintCommand(cwd, 'ours', false),
  };
  for (const [mode, command] of Object.entries(others)) {
    const reports = reportsOf(command);
    const differences = [
      ...native.filter((each) => !reports.includes(each)),
      ...reports.filter((each) => !native.includes(each)),
    ];
    console.log(
      `${name}, ${mode}: ${reports.length} reports, ${differences.length} differences`,
      ...differences.map((each) => `\n  ${each}`),
    );
    if (differences.length > 0) process.exitCode = 1;
  }
}
