// The text of a baseline file, as docs/baseline.md describes it. Version 1 must stay readable.
import { parseJson, UserError } from '@stable-hooks/compiler';
import * as v from 'valibot';
import { validate } from '../settings/validate.ts';

export const BASELINE_FILE = 'stable-hooks-baseline.json';
const VERSION = 1;

/** Those of one source file: by key, a mark for each finding. */
export type Entries = ReadonlyMap<string, readonly string[]>;

export interface Baseline {
  /** It also holds what the project's ESLint config reports. */
  readonly eslint: boolean;
  /** By the path from the baseline's folder. */
  readonly files: ReadonlyMap<string, Entries>;
}

export const EMPTY_BASELINE: Baseline = { eslint: false, files: new Map() };

const table = <S extends v.GenericSchema>(values: S) =>
  v.pipe(
    v.unknown(),
    v.check((input) => !Array.isArray(input), 'expected an object, but found an array'),
    v.record(v.string(), values),
  );

const schema = v.strictObject({
  version: v.literal(VERSION),
  eslint: v.optional(v.boolean(), false),
  files: table(
    table(v.pipe(v.string(), v.regex(/^[\da-f]{8}( [\da-f]{8})*$/, 'expected marks of eight hex digits'))),
  ),
});

const WAY_OUT = "Mend or restore it, or record it anew with 'stable-hooks baseline --force'.";

function damageAware<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${error.message} ${WAY_OUT}`) : error;
  }
}

/** Throws an error that names the file and says what to do. */
export function parseBaseline(file: string, text: string): Baseline {
  const conflict = text.split('\n').findIndex((line) => /^(<{7}|={7}|>{7})/.test(line));
  if (conflict >= 0)
    throw new UserError(
      `${file}:${conflict + 1}: a merge conflict is not resolved. Keep the entries of both sides, then run 'stable-hooks baseline --prune'.`,
    );
  const json = damageAware(() => parseJson(file, text));
  const version = (json as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > VERSION)
    throw new UserError(
      `${file} has version ${version}, and this stable-hooks reads version ${VERSION}. Upgrade stable-hooks.`,
    );
  const { eslint, files } = damageAware(() => validate(schema, json, file));
  const entriesOf = (written: Record<string, string>): Entries =>
    new Map(Object.entries(written).map(([key, marks]) => [key, marks.split(' ')]));
  return { eslint, files: new Map(Object.entries(files).map(([name, each]) => [name, entriesOf(each)])) };
}

/** By code units, so that no locale changes the order. */
function sorted<V, W>(map: ReadonlyMap<string, V>, write: (value: V) => W): Record<string, W> {
  return Object.fromEntries([...map.keys()].sort().map((key) => [key, write(map.get(key)!)]));
}

/** One entry a line, which git merges best. With no arrays, Prettier has nothing to rewrap. */
export function printBaseline({ eslint, files }: Baseline): string {
  const written = sorted(new Map([...files].filter(([, { size }]) => size > 0)), (entries) =>
    sorted(entries, (marks) => marks.toSorted().join(' ')),
  );
  return `${JSON.stringify({ version: VERSION, eslint: eslint || undefined, files: written }, null, 2)}\n`;
}
