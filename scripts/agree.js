// Checks that `check` on the native compiler reports what the classic compiler and ESLint's modes do.
// Usage: node scripts/agree.js [--no-eslint] <checkout> [source folder…] …
import { parseArgs } from 'node:util';
import { summarize } from '../test/support/cli.js';
import { checkCommand, eslintCommand, resultsOf } from './bench/tools.js';
import { checkoutsIn } from './checkouts.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-eslint': { type: 'boolean' } },
});

/** A line of `summarize` starts with the range and the rule. */
const placeOf = (report) => /^.*?:\d+:\d+-\S+ \S+/.exec(report)[0];

for (const checkout of checkoutsIn(positionals)) {
  const reportsOf = (command) => summarize(resultsOf(checkout, command), checkout.cwd);
  const native = reportsOf(checkCommand(checkout, '--compiler', 'native'));
  const others = {
    'check, classic': checkCommand(checkout, '--compiler', 'classic'),
    ...(!values['no-eslint'] && {
      'typed ESLint': eslintCommand(checkout, 'ours', true),
      'untyped ESLint': eslintCommand(checkout, 'ours', false),
    }),
  };
  for (const [mode, command] of Object.entries(others)) {
    const reports = reportsOf(command);
    const differences = (keyOf) => {
      const onlyIn = (label, these, those) => {
        const keys = new Set(those.map(keyOf));
        return these.filter((each) => !keys.has(keyOf(each))).map((each) => `\n  ${label}: ${each}`);
      };
      return [...onlyIn('native', native, reports), ...onlyIn(mode, reports, native)];
    };
    const [inPlace, all] = [differences(placeOf), differences((report) => report)];
    console.log(
      `${checkout.name}, ${mode}: ${reports.length} reports to native's ${native.length};`,
      `${inPlace.length} differ in place, ${all.length - inPlace.length} only in wording or edits${all.join('')}`,
    );
    if (all.length > 0) process.exitCode = 1;
  }
}
