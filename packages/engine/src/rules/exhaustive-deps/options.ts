import * as v from 'valibot';
import { regularExpression, validate } from '../../settings/validate.ts';

const schema = v.partial(
  v.strictObject({
    additionalHooks: regularExpression,
    enableDangerousAutofixThisMayCauseInfiniteLoops: v.boolean(),
    experimental_autoDependenciesHooks: v.array(v.string()),
    requireExplicitEffectDeps: v.boolean(),
    reportStableDeps: v.boolean(),
  }),
);

export type Options = v.InferOutput<typeof schema>;

export function parseOptions(input: unknown, source: string): Options {
  return validate(schema, input, source);
}

/** The `additionalEffectHooks` of React's own plugin settings, which stands in for `additionalHooks`. */
export function additionalEffectHooksIn(settings: unknown): string | undefined {
  const schema = v.nullish(v.looseObject({ additionalEffectHooks: v.optional(regularExpression) }));
  return validate(schema, settings, "settings['react-hooks']")?.additionalEffectHooks;
}
