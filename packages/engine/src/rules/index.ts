import { effectEvents } from './effect-events.ts';
import { exhaustiveDeps } from './exhaustive-deps/index.ts';
import { noUnstableDeps } from './no-unstable-deps/index.ts';
import type { Rule } from './rule.ts';
import { validContracts } from './valid-contracts/index.ts';

/** In order of precedence: one cause gets one report, from the first rule that applies. */
export const rules: readonly Rule[] = [validContracts, effectEvents, exhaustiveDeps, noUnstableDeps];
