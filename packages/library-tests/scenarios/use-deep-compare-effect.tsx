import useDeepCompareEffect, { useDeepCompareEffectNoCheck } from 'use-deep-compare-effect';
import { log } from './support.ts';
import type { Scenarios } from './support.ts';

export const scenarios: Scenarios = {
  useDeepCompareEffect: { callback: (n) => useDeepCompareEffect(() => log(n), [n]) },
  useDeepCompareEffectNoCheck: { callback: (n) => useDeepCompareEffectNoCheck(() => log(n), [n]) },
};
