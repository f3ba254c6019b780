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

const schema = v.partial(
  v.strictObject({
    $schema: v.string(),
    hooks: v.array(
      v.variant('from', [
        v.strictObject({ from: v.literal('file'), path: v.optional(v.string()), ...common }),
        v.strictObject({ from: v.literal('package'), package: nameOrRegExp, ...common }),
        v.strictObject({ from: v.literal('lib'), ...common }),
      ]),
    ),
    infer: v.boolean(),
    providers: v.picklist(['fixed', 'may-change']),
    reactCompiler: v.union([v.literal('auto'), v.boolean()]),
    preset: v.picklist(['recommended', 'strict']),
    rules: v.record(v.string(), v.unknown()),
    ignores: v.array(v.string()),
  }),
);

export type WrittenSettings = Partial<Omit<Settings, 'directory' | 'staticHooks' | 'pathsFrom'>>;

export function parseSettings(input: unknown, source: string): WrittenSettings {
  const entries = Object.entries(validate(schema, input, source));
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
