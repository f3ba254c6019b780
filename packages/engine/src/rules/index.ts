import { exhaustiveDeps } from './exhaustive-deps/index.ts';
import type { Rule } from './rule.ts';

/** In order of precedence: one cause gets one report, from the first rule that applies. */
export const rules: readonly Rule[] = [exhaustiveDeps];
