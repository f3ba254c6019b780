// JUnit XML: a suite for each file, with a failed case for each finding, or else one that passes.
import { relativePath } from '@stable-hooks/compiler';
import { name } from '../../../../package.json';
import { countOf } from '../results.ts';
import type { Result } from '../results.ts';
import { printable } from '../terminal.ts';
import { lineFor } from './concise.ts';
import { fingerprintsOf } from './fingerprints.ts';
import { SYNTAX_RULE } from './sarif-rules.ts';

/** XML has no way to write most control characters, half a surrogate pair, U+FFFE or U+FFFF. */
const escape = (text: string): string =>
  printable(text)
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[<>&"\t]/g, (character) => `&#${character.charCodeAt(0)};`);

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([key, value]) => ` ${key}="${escape(String(value))}"`)
    .join('');
}

function totalsOf(results: readonly Result[]): Record<string, number> {
  return {
    tests: results.reduce((total, { messages }) => total + Math.max(1, messages.length), 0),
    failures: countOf(results, ({ fatal }) => !fatal),
    errors: countOf(results, ({ fatal }) => fatal),
  };
}

function suiteOf(result: Result, root: string): string[] {
  const file = relativePath(root, result.filePath);
  const fingerprints = fingerprintsOf(file, result.messages);
  const cases = result.messages.flatMap((each, index) => {
    const [tag, rule] = [each.fatal ? 'error' : 'failure', each.ruleId ?? SYNTAX_RULE];
    // Consumers know a case by its name from run to run, and keep only one of each name.
    const title = `${rule} ${fingerprints[index]!.slice(0, 8)}`;
    return [
      `    <testcase${attributes({ name: title, classname: file })}>`,
      `      <${tag}${attributes({ type: rule, message: each.message })}>${escape(lineFor(file, each))}</${tag}>`,
      '    </testcase>',
    ];
  });
  return [
    `  <testsuite${attributes({ name: file, ...totalsOf([result]) })}>`,
    ...(cases.length > 0 ? cases : [`    <testcase${attributes({ name, classname: file })}/>`]),
    '  </testsuite>',
  ];
}

export function junit(results: readonly Result[], root: string): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name, ...totalsOf(results) })}>`,
    ...results.flatMap((result) => suiteOf(result, root)),
    '</testsuites>\n',
  ].join('\n');
}
