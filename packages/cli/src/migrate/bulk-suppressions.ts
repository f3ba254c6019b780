// The entries for React's rule in `eslint-suppressions.json`. ESLint exits with 2 over an entry that counts more errors
// than there are, with 1 over one that counts fewer, and counts no warnings.
import fs from 'node:fs';
import path from 'node:path';
import { normalizePath, parseJson, readText, relativePath, UserError } from '@stable-hooks/compiler';
import { HEIRS_OF_REACT_RULE, isReactRule } from '@stable-hooks/engine';
import type { OldConfigs, RuleName, Session, WrittenSettings } from '@stable-hooks/engine';
import * as v from 'valibot';
import type { Change } from '../changes.ts';
import { count } from '../terminal.ts';
import { configFilesAround } from './config-files.ts';
import { eslintRulesIn } from './eslint-rules.ts';
import type { EslintRules } from './eslint-rules.ts';

const schema = v.record(v.string(), v.record(v.string(), v.looseObject({ count: v.number() })));
type Entries = v.InferOutput<typeof schema>;

export interface BulkSuppressions {
  readonly path: string;
  readonly text: string;
  readonly entries: Entries;
  /** The files with an entry for React's rule that this run covers, and what ESLint's config sets there. */
  readonly counted: ReadonlyMap<string, WrittenSettings>;
  readonly rulesOf: (file: string) => EslintRules;
}

const fileAt = (list: string, name: string): string => normalizePath(path.resolve(path.dirname(list), name));

export function readBulkSuppressions(
  session: Session,
  targets: readonly string[],
  old: OldConfigs,
): BulkSuppressions[] {
  const covered = new Set(targets);
  return configFilesAround(targets, /^eslint-suppressions\.json$/).flatMap((file) => {
    const text = readText(file) ?? '';
    if (!text.includes('exhaustive-deps')) return [];
    const entries = parseJson(file, text);
    if (!v.is(schema, entries))
      throw new UserError(`${file}: expected a count for each rule in each file, as ESLint writes them.`);
    const rulesOf = eslintRulesIn(session, path.dirname(file), old);
    const files = Object.keys(entries)
      .filter((name) => Object.keys(entries[name]!).some(isReactRule))
      .map((name) => fileAt(file, name))
      .filter((each) => covered.has(each));
    const counted = new Map(files.map((each) => [each, rulesOf(each).settings]));
    return [{ path: file, text, entries, counted, rulesOf }];
  });
}

/** `reports` has the rule of each report that remains in a counted file. */
export function convertBulkSuppressions(
  { path: list, text, entries, counted, rulesOf }: BulkSuppressions,
  reports: ReadonlyMap<string, readonly RuleName[]>,
  notes: string[],
): Change[] {
  let [converted, outside, warnings] = [0, 0, 0];
  const result = Object.entries(entries).flatMap(([name, byRule]) => {
    const file = fileAt(list, name);
    if (!Object.keys(byRule).some(isReactRule)) return [[name, byRule] as const];
    if (!counted.has(file) && fs.existsSync(file)) {
      outside++;
      return [[name, byRule] as const];
    }
    converted++;
    const kept = new Map(Object.entries(byRule).filter(([rule]) => !isReactRule(rule)));
    for (const rule of HEIRS_OF_REACT_RULE) {
      const amount = reports.get(file)?.filter((each) => each === rule).length ?? 0;
      if (!rulesOf(file).errors.includes(rule)) warnings += amount;
      else if (amount > 0) kept.set(`stable-hooks/${rule}`, { count: amount });
      else kept.delete(`stable-hooks/${rule}`);
    }
    const sorted = [...kept].sort(([a], [b]) => (a < b ? -1 : 1));
    return kept.size > 0 ? [[name, Object.fromEntries(sorted)] as const] : [];
  });

  const name = relativePath(process.cwd(), list);
  if (warnings > 0) {
    notes.push(
      `${name} can record only errors, so ESLint will show ${count(warnings, 'warning')} in the files that it listed. Run stable-hooks baseline to leave them out.`,
    );
  }
  if (outside > 0) {
    notes.push(
      `Warning: ${name} keeps React's rule for ${count(outside, 'file')} that this run leaves out. Migrate those too, or run eslint --prune-suppressions.`,
    );
  }
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const json = JSON.stringify(Object.fromEntries(result), null, indent);
  const after =
    json.replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n') + text.slice(text.trimEnd().length);
  return converted > 0 ? [{ path: list, before: text, after }] : [];
}
