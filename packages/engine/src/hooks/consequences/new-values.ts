// Whether a state is given a value that is new each time.
//
//   setRows([]); setCount(count + 1); setError(thrown);  // new
//   setName(user.name); setOpen(true);                   // the same the second time
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { memoized } from '../../core/memo.ts';
import { deepestAt } from '../../declarations/callback-roles.ts';
import { functionBehind } from '../../declarations/wrappers.ts';
import { calleeOf } from '../../program/callee.ts';
import { dottedChain } from '../../syntax/captures.ts';
import { calledName, FUNCTIONS, isRenderFunction, resultsOf } from '../../syntax/functions.ts';
import { isArrayOrObject } from '../../syntax/kinds.ts';
import { contains, isAccess, unwrap } from '../../syntax/nodes.ts';
import { bindingOf, globalNameOf, initializerOf, isReassigned, variableOf } from '../../syntax/scope.ts';
import { forAnyCaller } from '../../values/expressions/any-caller.ts';
import { evaluate } from '../../values/expressions/evaluate.ts';
import { Frame } from '../../values/model/frame.ts';
import { identity, isAlwaysFresh } from '../../values/model/identity.ts';
import type { Identity } from '../../values/model/identity.ts';
import { includesState } from '../../values/model/state.ts';
import type { State } from '../../values/model/state.ts';
import { circular, fresh, unknown, valueOf } from '../../values/model/value.ts';
import type { Closure, Value } from '../../values/model/value.ts';
import type { Action } from './actions.ts';

const MAX_STEPS = 6;
const PARSES_BODY = /^(json|blob|arrayBuffer|formData)$/;
const ALWAYS_DIFFERS = /^(Date\.now|Math\.random|performance\.now|crypto\.randomUUID)$/;
const LOADED = 'is loaded anew each time';

export function caughtError(at: Node): Value {
  return fresh('is a new error each time', at, { isClosed: true });
}

/** An answer from elsewhere is parsed anew, and so are the objects inside it. */
function loaded(at: Node): Value {
  return fresh(LOADED, at, { isClosed: true, facts: {}, member: () => loaded(at) });
}

function isLoadedAnew(cx: Analysis, expression: Node | undefined, stepsLeft: number): boolean {
  const node = expression && stepsLeft > 0 ? unwrap(expression) : undefined;
  const inner = (each: Node | undefined): boolean => isLoadedAnew(cx, each, stepsLeft - 1);
  if (!node) return false;
  if (isArrayOrObject(node) || node.kind === 'NewExpression') return true;
  if (node.kind === 'AwaitExpression' || isAccess(node)) return inner(node.expression);
  if (node.kind === 'Identifier')
    return bindingOf(node)?.owner !== undefined && inner(initializerOf(bindingOf(node)));
  if (node.kind !== 'CallExpression') return false;

  const name = calledName(node.expression) ?? '';
  const [first] = node.arguments;
  const callee = unwrap(node.expression);
  if (PARSES_BODY.test(name) || /^(fetch|Promise\.all\w*)$/.test(globalNameOf(callee) ?? '')) return true;
  if (globalNameOf(callee) === 'Promise.resolve') return inner(first);
  if (isAccess(callee) && /^(then|catch|finally)$/.test(name)) {
    const handler = name === 'then' && first ? functionBehind(first) : undefined;
    const isOfAnswer = (result: Node | undefined): boolean =>
      result && dottedChain(result)?.binding?.owner === handler ? inner(callee.expression) : inner(result);
    return handler ? resultsOf(handler).every(isOfAnswer) : name !== 'then' && inner(callee.expression);
  }
  const { implementation, links } = calleeOf(cx, callee);
  if (implementation) return resultsOf(implementation).every(inner);
  // A client that is only declared fetches. A parameter or a member of our own types may be anything.
  return links.length > 0 && links.every(({ holder }) => isAmbient(holder));
}

function isAmbient(declaration: Node): boolean {
  return (
    declaration.file.isDeclaration ||
    [declaration, declaration.parent.parent].some((each) => each.hasModifier('Declare'))
  );
}

export function resolvedValueOf(cx: Analysis, promise: Node, closure: Closure): Value {
  const call = unwrap(promise);
  const callee =
    call.kind === 'CallExpression' && dottedChain(call.expression)?.binding?.owner
      ? closure.evaluate(call.expression)
      : undefined;
  const fn = callee?.facts().closure?.node;
  const isLoaded = (fn ? resultsOf(fn) : [promise]).every((result) => isLoadedAnew(cx, result, MAX_STEPS));
  return isLoaded ? loaded(promise) : unknown('comes from a promise', promise);
}

/** The operands that make each result differ from the last, as `count` does in `count + 1`. */
function grownOperands(node: Node): Node[] {
  if (node.kind === 'PrefixUnaryExpression') return node.operator === '!' ? [node.operand] : [];
  if (node.kind === 'TemplateExpression') return node.templateSpans.map(({ expression }) => expression);
  return node.kind === 'BinaryExpression' && ['+', '-'].includes(node.operator)
    ? [node.left, node.right]
    : [];
}

/** An argument's value, with what only matters here: answers, errors and counts that grow. */
export function valueGiven(cx: Analysis, expression: Node, closure: Closure, stepsLeft = MAX_STEPS): Value {
  const value = wholeValueGiven(cx, unwrap(expression), closure, stepsLeft);
  const isPrimitiveInAnswer =
    value.identity.reason.text === LOADED && cx.project.typeOf(expression).isPrimitive;
  return isPrimitiveInAnswer ? unknown('may come out the same', expression) : value;
}

function wholeValueGiven(cx: Analysis, node: Node, closure: Closure, stepsLeft: number): Value {
  if (node.kind === 'AwaitExpression') return resolvedValueOf(cx, node.expression, closure);
  if (node.kind === 'CallExpression' && ALWAYS_DIFFERS.test(globalNameOf(node.expression) ?? ''))
    return fresh('differs each time', node, { isClosed: true });
  const grown = grownOperands(node).flatMap(
    (operand) => (dottedChain(operand) && closure.evaluate(operand).facts().holds) || [],
  );
  if (grown.length > 0)
    return valueOf({ ...identity('changes', 'grows', node), follows: grown }, { isClosed: true });

  if (node.kind === 'ObjectLiteralExpression' && stepsLeft > 0) {
    // An action carries its answer or its error in a member.
    const whole = closure.evaluate(node);
    const member = (key: string): Value => {
      const { node: inner, isExact } = deepestAt(node, [key]);
      return isExact ? valueGiven(cx, inner, closure, stepsLeft - 1) : whole.member(key);
    };
    return { ...whole, member: memoized(member, circular) };
  }

  const chain = dottedChain(node);
  const variable =
    chain?.binding?.owner && !isRenderFunction(chain.binding.owner)
      ? variableOf(chain.binding.declarations[0])
      : undefined;
  if (variable?.kind !== 'VariableDeclaration' || stepsLeft === 0 || isReassigned(chain!.binding!))
    return closure.evaluate(node);
  const isWhole = chain!.links.length === 0 && variable.name.kind === 'Identifier';
  if (variable.parent.kind === 'CatchClause' && isWhole) return caughtError(variable);
  const source = variable.initializer && valueGiven(cx, variable.initializer, closure, stepsLeft - 1);
  return source && (isWhole || source.identity.reason.text === LOADED) ? source : closure.evaluate(node);
}

function returnsNew(cx: Analysis, closure: Closure, results: readonly (Node | undefined)[]): boolean {
  const isPrevious = (operand: Node): boolean =>
    dottedChain(operand)?.binding?.declarations[0] === closure.node.parameters[0];
  const isNew = (result: Node | undefined): boolean =>
    result !== undefined &&
    (grownOperands(unwrap(result)).some(isPrevious) ||
      isAlwaysFresh(valueGiven(cx, result, closure).identity));
  return results.length > 0 && results.every(isNew);
}

const CASES = ['CaseClause'] as const;

/** What a reducer returns for an action, by the `case` for its `type` if that is written out. */
function reducesToNew(cx: Analysis, { call }: State, action: Value | undefined): boolean {
  const closure = call.arguments[0] && evaluate(cx, call.arguments[0]).facts().closure;
  if (!closure) return false;
  const type = action?.member('type').origin;
  const clause = closure.node
    .body!.search(CASES, FUNCTIONS)
    .find(({ children: [label] }) => evaluate(cx, label!).origin === type);
  const frame = new Frame({
    argument: (parameter) => (parameter === closure.node.parameters[1] ? action : undefined),
    invocation: () => undefined,
  });
  return returnsNew(
    cx,
    { node: closure.node, evaluate: (expression) => frame.fill(closure.evaluate(expression)) },
    resultsOf(closure.node).filter((result) => !clause || (result && contains(clause, result))),
  );
}

function takesOnlyPrimitives({ project }: Analysis, { node }: Action): boolean {
  const variants =
    project
      .typeOf(node.kind === 'CallExpression' ? node.expression : node)
      .firstParameterType()
      ?.variants.filter((each) => !each.isFunction && !each.mayBeNullish) ?? [];
  return variants.length > 0 && variants.every((each) => each.isPrimitive);
}

/** `dependency` is what runs the effect again. */
export function setsNewValue(cx: Analysis, action: Action, state: State, dependency: Identity): boolean {
  const given = action.firstArgument?.();
  if (action.callee!.facts().role === 'dispatch') return reducesToNew(cx, state, given);
  if (!given) return false;
  const { closure, holds } = given.facts();
  if (closure) return returnsNew(cx, closure, resultsOf(closure.node));
  const { freshness, follows, reason } = (given.pending ? forAnyCaller(cx, given) : given).identity;
  if (!freshness) return !holds && includesState(follows, state);
  if (freshness.provider && freshness.provider !== state.provider) return false;
  if (reason.text === LOADED) return !takesOnlyPrimitives(cx, action);
  return freshness.isAlways || freshness.site === dependency.freshness?.site;
}
