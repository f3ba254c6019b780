import * as v from 'valibot';
import { usesBrand } from '../../declarations/brand.ts';
import { withInference } from '../../hooks/claim-proof.ts';
import { contextuallyTypedHooksIn } from '../../hooks/contextually-typed.ts';
import { hookDefinitionsIn } from '../../hooks/definitions.ts';
import { markedPathsOf } from '../../program/text-search.ts';
import { defineRule } from '../rule.ts';
import { checkCallers } from './callers.ts';
import { checkBrandedClaims } from './claims.ts';
import { checkHandedOn, checkOverride } from './handed-on.ts';
import { checkLeaks } from './leaks.ts';
import { messages } from './messages.ts';
import { checkStores } from './stores.ts';
import { checkTags } from './tags.ts';

export const validContracts = defineRule({
  name: 'valid-contracts',
  description: 'Require declarations of stability to be well formed and true, and callers to honour them',
  messages,
  optionsSchema: v.strictObject({}),
  check(given) {
    const context = { ...given, cx: withInference(given.cx) };
    checkTags(context);
    const { cx, file, checkEach } = context;
    if (!usesBrand(cx) && markedPathsOf(cx.project).withTags.length === 0) return;
    checkEach(
      hookDefinitionsIn(cx, file),
      ({ at }) => at,
      (definition) => {
        checkBrandedClaims(context, definition);
        if (usesBrand(cx)) checkLeaks(context, definition);
      },
    );
    checkEach(
      contextuallyTypedHooksIn(cx, file),
      ({ at }) => at,
      (definition) => {
        checkBrandedClaims(context, definition);
        checkOverride(context, definition);
      },
    );
    if (!usesBrand(cx)) return;
    checkCallers(context);
    checkHandedOn(context);
    checkStores(context);
  },
});
