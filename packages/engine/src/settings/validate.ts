import { UserError } from '@stable-hooks/compiler';
import * as v from 'valibot';

/** Throws a one-line error that names the key at fault. */
export function validate<S extends v.GenericSchema>(
  schema: S,
  input: unknown,
  source: string,
): v.InferOutput<S> {
  if (Array.isArray(input)) throw new UserError(`${source}: expected an object, but found an array.`);
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const steps =
    issue.path?.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)) ?? [];
  const key = steps.join('').replace(/^\./, '');
  if (issue.expected === 'never') throw new UserError(`${source}: unknown key '${key}'.`);
  if (issue.received === 'undefined' && key) throw new UserError(`${source}: '${key}' is missing.`);
  const problem =
    issue.kind === 'schema' ? `expected ${issue.expected}, but found ${issue.received}` : issue.message;
  throw new UserError(`${source}: ${key && `'${key}' is invalid: `}${problem}.`);
}

export const regularExpression = v.pipe(
  v.string(),
  v.check(isRegularExpression, ({ input }) => `${JSON.stringify(input)} is not a regular expression`),
);

function isRegularExpression(source: string): boolean {
  try {
    new RegExp(source);
    return true;
  } catch {
    return false;
  }
}
