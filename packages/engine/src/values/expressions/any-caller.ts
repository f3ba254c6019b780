// Values as a function sees them when nothing is known of its callers but what its types promise.
//
//   function Row({ id }: { id: Stable<number> })  // `id` is stable
//   function Row({ id }: { id: number })          // `id` changes, whoever renders it today
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { promisedBrands } from '../../declarations/promised-brands.ts';
import { isComponent, isFunction, isRenderFunction } from '../../syntax/functions.ts';
import { Frame } from '../model/frame.ts';
import { identity } from '../model/identity.ts';
import { circular, unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { promisedValue } from './declared.ts';
import { evaluate } from './evaluate.ts';
import { UNSEEN } from './functions.ts';

export const anyArgument = query((cx, parameter: Node): Value => {
  const fn = parameter.parent;
  if (!isFunction(fn) || !isRenderFunction(fn)) return unknown('is a parameter', parameter);
  const text = isComponent(fn) ? 'is a prop' : 'is an argument that a caller may change';
  const changing = valueOf(identity('changes', text, parameter));
  const value = promisedValue(
    cx,
    promisedBrands(cx, parameter),
    parameter,
    () => cx.project.typeOf(parameter),
    () => changing,
  );
  // Whatever its type says, a parameter with a default may be left out.
  const hasDefault = parameter.kind === 'Parameter' && parameter.initializer !== undefined;
  return hasDefault ? { ...value, facts: () => ({ ...value.facts(), presence: undefined }) } : value;
}, circular);

const frames = new WeakMap<Analysis, Frame>();

export function forAnyCaller(cx: Analysis, value: Value): Value {
  let frame = frames.get(cx);
  if (!frame) {
    frame = new Frame({ argument: (parameter) => anyArgument(cx, parameter), invocation: () => UNSEEN });
    frames.set(cx, frame);
  }
  return frame.fill(value);
}

export function valueForAnyCaller(cx: Analysis, node: Node): Value {
  return forAnyCaller(cx, evaluate(cx, node));
}
