// A ref that the first render fills.
//
//   ref.current ??= new Store();  // `ref.current` is stable from here on
//   ref.current ??= findStore();  // unknown, if that may find none
import type { Node, NodeOf } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { perObject } from '../../core/memo.ts';
import { calleeOf } from '../../program/callee.ts';
import { typesTellOfNull } from '../../program/types.ts';
import { calledName, enclosingFunction } from '../../syntax/functions.ts';
import { accessedKey, contains, isAccess, isUndefined, unwrap, writerOf } from '../../syntax/nodes.ts';
import type { Identifier } from '../../syntax/nodes.ts';
import { bindingOf, initializerOf, referencesTo } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { jumpsIn } from '../../syntax/search.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { isAbsent } from '../model/choice.ts';
import type { Absence } from '../model/choice.ts';
import { derive } from '../model/frame.ts';
import { identity } from '../model/identity.ts';
import { retained } from '../model/retained.ts';
import { UNDEFINED, unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { guarded } from '../mutation/guard.ts';
import type { Hazard } from '../mutation/mutations-and-escapes.ts';

interface Filling {
  readonly assignment: NodeOf<'BinaryExpression'>;
  /** Once this has run, the ref is filled. */
  readonly statement: Node;
  /** What the test takes for empty. Nothing but a new object is sure to differ from a sentinel. */
  readonly empty: Absence | 'sentinel';
  /** The one value that a `===` test takes for empty. */
  readonly exactly?: Node;
}

function isCurrentOf(binding: Binding, expression: Node): boolean {
  const node = unwrap(expression);
  if (!isAccess(node) || accessedKey(node) !== 'current') return false;
  const object = unwrap(node.expression);
  return object.kind === 'Identifier' && bindingOf(object) === binding;
}

function emptinessTestedBy(
  binding: Binding,
  condition: Node,
): Pick<Filling, 'empty' | 'exactly'> | undefined {
  const test = unwrap(condition);
  if (test.kind === 'PrefixUnaryExpression')
    return test.operator === '!' && isCurrentOf(binding, test.operand) ? { empty: 'falsy' } : undefined;
  if (test.kind !== 'BinaryExpression' || !/^===?$/.test(test.operator)) return undefined;
  const sides = [unwrap(test.left), unwrap(test.right)];
  const other = sides.find((side) => !isCurrentOf(binding, side));
  if (!other || !sides.some((side) => isCurrentOf(binding, side))) return undefined;
  const exactly = test.operator === '===' ? other : undefined;
  if (other.kind === 'NullKeyword' || isUndefined(other)) return { empty: 'nullish', exactly };
  const sentinel = other.kind === 'Identifier' ? bindingOf(other) : undefined;
  return sentinel && !sentinel.owner && initializerOf(sentinel) && exactly
    ? { empty: 'sentinel', exactly }
    : undefined;
}

const fillingOf = perObject((binding: Binding): Filling | undefined => {
  const writers = referencesTo(binding).flatMap(
    (use) => (isCurrentOf(binding, use.parent) && writerOf(use.parent)) || [],
  );
  const [assignment] = writers;
  if (writers.length !== 1 || assignment?.kind !== 'BinaryExpression') return undefined;
  if (!isCurrentOf(binding, assignment.left) || enclosingFunction(assignment) !== binding.owner)
    return undefined;

  const own = assignment.parent;
  if (assignment.operator === '??=' || assignment.operator === '||=') {
    const statement = own.kind === 'ExpressionStatement' ? own : assignment;
    return { assignment, statement, empty: assignment.operator === '??=' ? 'nullish' : 'falsy' };
  }
  if (assignment.operator !== '=' || own.kind !== 'ExpressionStatement') return undefined;
  const branch = own.parent.kind === 'Block' ? own.parent : own;
  const statement = branch.parent;
  if (statement.kind !== 'IfStatement' || statement.thenStatement !== branch) return undefined;
  if (jumpsIn(branch).some((jump) => jump.pos < own.pos)) return undefined;
  const test = emptinessTestedBy(binding, statement.expression);
  return test && { assignment, statement, ...test };
});

/** The ref as a use that comes after the filling sees it, if it is such a ref. */
export function lazilyFilledRef(
  cx: Analysis,
  binding: Binding,
  use: Identifier,
  ref: Value,
  hazards: () => Hazard[],
): Value | undefined {
  const call = initializerOf(binding) && unwrap(initializerOf(binding)!);
  if (!cx.settings.infer || call?.kind !== 'CallExpression' || !calledName(call.expression)?.endsWith('Ref'))
    return undefined;
  const { react } = calleeOf(cx, call.expression);
  const filling = react?.name === 'useRef' && !react.isByName ? fillingOf(binding) : undefined;
  if (!filling) return undefined;

  const { assignment, statement } = filling;
  const isAfter =
    statement.parent.kind === 'Block' && contains(statement.parent, use) && use.pos >= statement.end;
  const isHoisted =
    enclosingFunction(use) !== binding.owner && enclosingFunction(use)?.kind === 'FunctionDeclaration';
  const isTheFilling = statement === assignment && contains(assignment.left, use);
  if (!isTheFilling && (!isAfter || isHoisted)) return undefined;

  const filled = valueOf(ref.identity, {
    origin: ref.origin,
    facts: ref.facts,
    member: (key) => (key === 'current' ? contentOf(cx, filling, call.arguments[0]) : ref.member(key)),
  });
  return guarded(filled, () =>
    hazards().filter(({ kind, at }) => kind !== 'write' || at !== unwrap(assignment.left)),
  );
}

function contentOf(cx: Analysis, { assignment, empty, exactly }: Filling, initial: Node | undefined): Value {
  const lifetime = identity('stable', 'is a ref that is filled once', assignment);
  const first = initial ? evaluate(cx, initial) : UNDEFINED;
  const startsEmpty = exactly
    ? first.origin === evaluate(cx, exactly).origin
    : isAbsent(first.facts(), 'nullish');
  const filled = (content: Value): Value =>
    retained(() => (startsEmpty ? content : unknown('is one of two values', assignment)), lifetime);
  const made = evaluate(cx, assignment.right);
  const staysFilled = (content: Value): boolean =>
    empty === 'sentinel'
      ? content.identity.freshness?.isAlways === true
      : isAbsent(content.facts(), empty) === false;

  if (staysFilled(made)) return filled(made);
  // A function's return type is believed. That of `rows[index]` or `found!` leaves `undefined` out.
  const type =
    assignment.right.kind === 'CallExpression' && typesTellOfNull(cx)
      ? cx.project.typeOf(assignment.right)
      : undefined;
  if (
    type &&
    empty !== 'sentinel' &&
    (type.isObject || (empty === 'nullish' && type.isPrimitive && !type.mayBeNullish))
  )
    return filled(made);
  return derive(made, [], (content) =>
    staysFilled(content)
      ? filled(content)
      : unknown('is a ref that may be left empty and filled by a later render', assignment),
  );
}
