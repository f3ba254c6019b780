import * as v from 'valibot';
import { staticHooksSchema } from '../../settings/static-hooks.ts';
import { regularExpression, validate } from '../../settings/validate.ts';

const position = v.pipe(v.number(), v.integer(), v.minValue(0));

export const optionsSchema = v.partial(
  v.strictObject({
    additionalHooks: v.lazy((input) =>
      typeof input === 'object' ? v.record(regularExpression, position) : regularExpression,
    ),
    staticHooks: staticHooksSchema,
    enableDangerousAutofixThisMayCauseInfiniteLoops: v.boolean(),
    experimental_autoDependenciesHooks: v.array(v.string()),
    requireExplicitEffectDeps: v.boolean(),
    reportStableDeps: v.boolean(),
  }),
);

export type Options = v.InferOutput<typeof optionsSchema>;

/** Where `additionalHooks` says that a hook of this name takes its callback. */
export function additionalCallbackIndex({ additionalHooks }: Options, name: string): number | undefined {
  if (!additionalHooks) return undefined;
  const entries = Object.entries(
    typeof additionalHooks === 'string' ? { [additionalHooks]: 0 } : additionalHooks,
  );
  return entries.find(([pattern]) => new RegExp(pattern).test(name))?.[1];
}

/** The `additionalEffectHooks` of React's own plugin settings, which stands in for `additionalHooks`. */
export function additionalEffectHooksIn(settings: unknown): string | undefined {
  const schema = v.nullish(v.looseObject({ additionalEffectHooks: v.optional(regularExpression) }));
  return validate(schema, settings, "settings['react-hooks']")?.additionalEffectHooks;
}
