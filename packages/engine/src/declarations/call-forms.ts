// Whether a call surely has the form that an entry of the catalogue is written for.
//
//   useHotkeys('a', run, [id]);      // argument 2 is an array
//   useHotkeys('a', run, anything);  // no form holds, if `anything` has no type
import type { Node, Type } from '@stable-hooks/compiler';
import type { ArgumentKind, Condition } from '../contracts/entry-key.ts';
import type { Analysis } from '../core/analysis.ts';
import { isFunction } from '../syntax/functions.ts';
import { isLiteralValue } from '../syntax/kinds.ts';
import { isUndefined, unwrap } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { argumentPlace } from './written-arguments.ts';

type Kind = ArgumentKind | 'other';

function kindOfType(type: Type): Kind {
  if (type.isAny) return 'other';
  if (type.isArray) return 'array';
  if (type.isFunction) return 'function';
  // `object` and `{}` admit arrays and functions.
  return type.isObject && type.propertyNames().length > 0 ? 'object' : 'other';
}

function possibleKindsOf(cx: Analysis, written: Node): Kind[] {
  const node = written.kind === 'ShorthandPropertyAssignment' ? written.name : unwrap(written);
  if (isUndefined(node)) return ['absent'];
  if (isFunction(node)) return ['inline'];
  if (node.kind === 'ArrayLiteralExpression') return ['array'];
  if (node.kind === 'ObjectLiteralExpression') return ['object'];
  if (isLiteralValue(node)) return ['other'];
  const type = cx.project.typeOf(node);
  return [...type.nonNullable.variants.map(kindOfType), ...(type.mayBeNullish ? ['absent' as const] : [])];
}

export function hasForm(cx: Analysis, call: Call, conditions: readonly Condition[]): boolean {
  return conditions.every((condition) => {
    const allowed: readonly Kind[] = condition.kinds;
    const place = argumentPlace(call, condition);
    if (!place) return allowed.includes('absent');
    return (
      place.isExact &&
      possibleKindsOf(cx, place.node).every(
        (kind) => allowed.includes(kind) || (kind === 'inline' && allowed.includes('function')),
      )
    );
  });
}
