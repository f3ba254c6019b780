// The value of `useContext`.
import type { Analysis } from '../analysis.ts';
import { contextBrands, contextCreatedBy } from '../contracts/promises.ts';
import { labelOf } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { promisedValue } from './declared.ts';
import { unknown } from './value.ts';
import type { Value } from './value.ts';

export function contextValue(cx: Analysis, call: Call): Value | undefined {
  const [argument] = call.arguments;
  const context = argument && contextCreatedBy(cx, argument);
  if (!context) return undefined;
  const inferred = (): Value => unknown(`comes from the context ${labelOf(argument)}`, context);
  return promisedValue(contextBrands(cx, context), context, () => cx.project.typeOf(call), inferred);
}
