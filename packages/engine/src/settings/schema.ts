import * as v from 'valibot';
import { parseClause } from '../contracts/grammar.ts';
import type { Settings } from '../core/settings.ts';
import { validate } from './validate.ts';

const oneOrMore = <S extends v.GenericSchema>(schema: S) =>
  v.lazy((input) => (Array.isArray(input) ? v.pipe(v.array(schema), v.nonEmpty('it is empty')) : schema));

const problemIn = (text: string): string | undefined => parseClause(text, 'setting').error;
const contract = v.pipe(
  v.string(),
  v.check(
    (text) => problemIn(text) === undefined,
    ({ input }) => `${JSON.stringify(input)} is malformed: ${problemIn(input)}`,
  ),
);

/** The expression in a name or package written as `/source/flags`. Throws if it is malformed. */
export function regExpIn(text: string): RegExp | undefined {
  const [, source, flags] = /^\/(.+)\/([dgimsuvy]*)$/.exec(text) ?? [];
  return source === undefined ? undefined : new RegExp(source, flags);
}

const nameOrRegExp = v.pipe(
  v.string(),
  v.rawCheck(({ dataset, addIssue }) => {
    try {
      if (dataset.typed) regExpIn(dataset.value);
    } catch (error) {
      addIssue({ message: `${JSON.stringify(dataset.value)} is malformed: ${(error as Error).message}` });
    }
  }),
);
const common = { name: oneOrMore(nameOrRegExp), contract: oneOrMore(contract) };

/** Editors show the text, through the JSON Schema. */
const described = <S extends v.GenericSchema>(text: string, schema: S) => v.pipe(schema, v.description(text));

export const settingsSchema = v.partial(
  v.strictObject({
    $schema: v.string(),
    hooks: described(
      'Contracts for code that you cannot edit.',
      v.array(
        v.variant('from', [
          v.strictObject({ from: v.literal('file'), path: v.optional(v.string()), ...common }),
          v.strictObject({ from: v.literal('package'), package: nameOrRegExp, ...common }),
          v.strictObject({ from: v.literal('lib'), ...common }),
        ]),
      ),
    ),
    infer: described('Prove stability and dependency parameters from hook bodies.', v.boolean()),
    providers: described(
      "Whether a library's provider keeps its store or client.",
      v.picklist(['fixed', 'may-change']),
    ),
    reactCompiler: described(
      'Whether React Compiler runs. "auto" reads your build configs.',
      v.union([v.literal('auto'), v.boolean()]),
    ),
    preset: described('The rules to start from.', v.picklist(['recommended', 'strict'])),
    rules: described('Severities and options, written as in ESLint.', v.record(v.string(), v.unknown())),
    ignores: described("Globs from this file's folder, written as in ESLint.", v.array(v.string())),
  }),
);

export type WrittenSettings = Partial<Omit<Settings, 'directory' | 'staticHooks' | 'pathsFrom'>>;

export function parseSettings(input: unknown, source: string): WrittenSettings {
  const entries = Object.entries(validate(settingsSchema, input, source));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function withDefaults(written: WrittenSettings, directory: string): Settings {
  return {
    hooks: [],
    infer: true,
    providers: written.preset === 'strict' ? 'may-change' : 'fixed',
    reactCompiler: 'auto',
    preset: 'recommended',
    rules: {},
    ignores: [],
    ...written,
    directory,
  };
}
