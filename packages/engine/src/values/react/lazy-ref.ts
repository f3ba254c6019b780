// A ref that the first render fills.
//
//   ref.current ??= new Store();  // `ref.current` is stable from here on
//   ref.current ??= findStore();  // unknown, if that may find none
import type { Node, NodeOf } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { perObject } from '../../core/memo.ts';
import { calleeOf } from '../../program/callee.ts';
import { typesTellOfNull } from '../../program/types.ts';
import { dottedChain } from '../../syntax/captures.ts';
import { calledName, enclosingFunction } from '../../syntax/functions.ts';
import { isArrayOrObject } from '../../syntax/kinds.ts';
import {
  accessedKey,
  contains,
  isAccess,
  isAssignment,
  isLogical,
  isUndefined,
  outermost,
  unwrap,
  writerOf,
} from '../../syntax/nodes.ts';
import type { Call, Identifier } from '../../syntax/nodes.ts';
import {
  bindingOf,
  globalNameOf,
  initializerOf,
  isExported,
  referencesIn,
  referencesTo,
} from '../../syntax/scope.ts';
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
  readonly empty: Absence | 'sentinel' | 'flag';
  /** For `ref.current ?? (ref.current = …)`, the whole of that. */
  readonly choice?: Node;
  /** The other ref, which says whether this one is filled. */
  readonly flag?: Binding;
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

function writersOf(ref: Binding): Node[] {
  return referencesTo(ref).flatMap((use) => (isCurrentOf(ref, use.parent) && writerOf(use.parent)) || []);
}

/** The ref in `if (!done.current) { done.current = true; … }`, if nothing else touches it. */
function flagTestedBy(condition: Node, branch: Node): Binding | undefined {
  const [name] = referencesIn(condition);
  const flag = name && bindingOf(name);
  const creation = initializerOf(flag);
  const test = flag && emptinessTestedBy(flag, condition);
  const [writer, ...others] = flag ? writersOf(flag) : [];
  if (
    test?.empty !== 'falsy' ||
    creation?.kind !== 'CallExpression' ||
    writer?.kind !== 'BinaryExpression' ||
    others.length > 0
  )
    return undefined;
  const isSetHere =
    writer.operator === '=' &&
    writer.right.kind === 'TrueKeyword' &&
    writer.parent.parent === branch &&
    jumpsIn(branch).length === 0;
  const staysHere = referencesTo(flag!).every((use) => isCurrentOf(flag!, use.parent));
  return isSetHere && staysHere && creation.arguments[0]?.kind === 'FalseKeyword' ? flag : undefined;
}

const fillingOf = perObject((binding: Binding): Filling | undefined => {
  const writers = writersOf(binding);
  const [assignment] = writers;
  if (
    writers.length !== 1 ||
    assignment?.kind !== 'BinaryExpression' ||
    !isCurrentOf(binding, assignment.left)
  )
    return undefined;
  // A getter with parameters would make something else for each caller.
  const filler = enclosingFunction(assignment);
  if (filler !== binding.owner && filler?.parameters.length !== 0) return undefined;

  const choice = outermost(assignment).parent;
  if (
    choice.kind === 'BinaryExpression' &&
    assignment.operator === '=' &&
    isLogical(choice) &&
    choice.operator !== '&&' &&
    isCurrentOf(binding, choice.left)
  ) {
    const statement = choice.parent.kind === 'ExpressionStatement' ? choice.parent : assignment;
    return { assignment, statement, choice, empty: choice.operator === '??' ? 'nullish' : 'falsy' };
  }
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
  const flag = test ? undefined : flagTestedBy(statement.expression, branch);
  if (flag && flag.owner === binding.owner) return { assignment, statement, flag, empty: 'flag' };
  return test && { assignment, statement, ...test };
});

/** `ref.current ?? (ref.current = …)`, whose value is the ref's content either way. */
export function isFillingChoice(choice: NodeOf<'BinaryExpression'>): boolean {
  const ref = isAssignment(unwrap(choice.right)) ? dottedChain(choice.left)?.binding : undefined;
  return ref !== undefined && fillingOf(ref)?.choice === choice;
}

function isReactsRef(cx: Analysis, binding: Binding): boolean {
  const call = initializerOf(binding) && unwrap(initializerOf(binding)!);
  const react =
    call?.kind === 'CallExpression' && calledName(call.expression)?.endsWith('Ref')
      ? calleeOf(cx, call.expression).react
      : undefined;
  return react?.name === 'useRef' && !react.isByName;
}

/** Nothing that is stored can equal a sentinel that is only compared, and given to `useRef`. */
function isPrivateSentinel(sentinel: Node): boolean {
  const binding = bindingOf(unwrap(sentinel) as Identifier)!;
  const made = unwrap(initializerOf(binding)!);
  const isUnique =
    isArrayOrObject(made) || (made.kind === 'CallExpression' && globalNameOf(made.expression) === 'Symbol');
  const staysHere = (use: Node): boolean => {
    const { parent } = outermost(use);
    return parent.kind === 'CallExpression'
      ? calledName(parent.expression) === 'useRef'
      : parent.kind === 'BinaryExpression' && /^[!=]==$/.test(parent.operator);
  };
  return isUnique && !isExported(binding) && referencesTo(binding).every(staysHere);
}

/** The ref as a use that comes after the filling sees it, if it is such a ref. */
export function lazilyFilledRef(
  cx: Analysis,
  binding: Binding,
  use: Identifier,
  ref: Value,
  hazards: () => Hazard[],
): Value | undefined {
  const filling = cx.settings.infer && isReactsRef(cx, binding) ? fillingOf(binding) : undefined;
  if (!filling || (filling.flag && !isReactsRef(cx, filling.flag))) return undefined;

  const call = unwrap(initializerOf(binding)!) as Call;
  const { assignment, statement } = filling;
  const isAfter =
    statement.parent.kind === 'Block' && contains(statement.parent, use) && use.pos >= statement.end;
  const isHoisted =
    enclosingFunction(use) !== enclosingFunction(assignment) &&
    enclosingFunction(use)?.kind === 'FunctionDeclaration';
  const isTheFilling = filling.choice
    ? contains(filling.choice, use) && !contains(assignment, use)
    : statement === assignment && contains(assignment.left, use);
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
  const startsEmpty =
    empty === 'flag'
      ? true
      : exactly
        ? first.origin === evaluate(cx, exactly).origin
        : isAbsent(first.facts(), 'nullish');
  const filled = (content: Value): Value =>
    retained(() => (startsEmpty ? content : unknown('is one of two values', assignment)), lifetime);
  const made = evaluate(cx, assignment.right);
  if (empty === 'flag' || (empty === 'sentinel' && isPrivateSentinel(exactly!))) return filled(made);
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
