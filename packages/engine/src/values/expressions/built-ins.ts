// JavaScript's own functions that always make a new object.
//
//   const names = rows.map(nameOf);    // fresh, if `rows` is an array
//   const names = stream.map(nameOf);  // unknown: this `map` is not the array's
import type { Analysis } from '../../core/analysis.ts';
import { unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { globalNameOf } from '../../syntax/scope.ts';
import { sometimes } from '../model/identity.ts';
import { fresh, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { evaluate } from './evaluate.ts';
import { NEW_ARRAY, NEW_OBJECT } from './literals.ts';

const MAKES_ARRAY = /^(Object\.(keys|values|entries)|Array(\.(from|of))?)$/;
const MAKES_OBJECT =
  /^(Object\.(fromEntries|create|groupBy)|Map\.groupBy|Promise\.(all|allSettled|any|race))$/;
const COPIES_ARRAY = /^(map|filter|slice|concat|flat|flatMap|toSorted|toReversed|toSpliced|with)$/;
const RETURNS_ARRAY_ITSELF = /^(sort|reverse|fill)$/;

export function builtInValue(cx: Analysis, call: Call): Value | undefined {
  const global = globalNameOf(call.expression) ?? '';
  const [first] = call.arguments;
  if (MAKES_ARRAY.test(global)) return fresh(NEW_ARRAY, call);
  if (MAKES_OBJECT.test(global)) return fresh(NEW_OBJECT, call);
  if (global === 'structuredClone' && first && cx.project.typeOf(first).isObject)
    return fresh(NEW_OBJECT, call);
  if (global === 'Object.freeze' && first) return evaluate(cx, first);
  if (global === 'Object.assign' && first && unwrap(first).kind === 'ObjectLiteralExpression')
    return fresh(NEW_OBJECT, call);

  const callee = unwrap(call.expression);
  if (callee.kind !== 'PropertyAccessExpression') return undefined;
  const method = callee.name.text;
  const receiverType = () => cx.project.typeOf(callee.expression).nonNullable;
  const isArray = (): boolean =>
    unwrap(callee.expression).kind === 'ArrayLiteralExpression' || receiverType().isArray;
  let made: Value | undefined;
  if (COPIES_ARRAY.test(method) && isArray()) made = fresh(NEW_ARRAY, call);
  else if (method === 'split' && receiverType().isPrimitive) made = fresh(NEW_ARRAY, call);
  else if (method === 'bind' && receiverType().isFunction)
    made = fresh('is a new function on every render', call, {}, true);
  else if (RETURNS_ARRAY_ITSELF.test(method)) {
    const receiver = evaluate(cx, callee.expression).identity;
    if (receiver.kind === 'fresh' && isArray()) made = valueOf(receiver);
  }
  return made && callee.source.includes('?.') ? valueOf(sometimes(made.identity)) : made;
}
