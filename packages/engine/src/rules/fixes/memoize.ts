// Wraps a value in `useMemo`, or a function in `useCallback`.
//
//   const query = { id };                  // useMemo(() => ({ id }), [id])
//   const query = { id, at: Date.now() };  // not this: the time would stand still
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { insertion } from '../../core/finding.ts';
import { excuseFor, readsIn } from '../../hooks/dependencies.ts';
import type { Dependency } from '../../hooks/dependencies.ts';
import { readOf } from '../../syntax/captures.ts';
import type { Read } from '../../syntax/captures.ts';
import { calledName, callsIn, enclosingFunction, isFunction, isHookName } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { isStatement, startsWithKeyword } from '../../syntax/kinds.ts';
import { contains, findAncestor, unwrap, withoutParentheses, writerOf } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, isReassigned, referencesTo } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { isReadableAt } from '../exhaustive-deps/spelling.ts';
import { isNarrowedByItsValue, passedType, topStatementOf } from './expected-type.ts';
import { mayCallHookAt } from './hook-place.ts';
import type { Fix, FreshPlace } from './index.ts';
import { dependenciesOf, hookNameIn, isFreshDependency, spelled } from './listing.ts';
import { makerOf } from './maker.ts';
import type { Maker } from './maker.ts';
import { followsItsDependencies } from './mutable-reads.ts';
import { mutationOf } from './shared-safely.ts';

/** A constant, unlike a function declaration, does not exist above its line. */
function isUsedAbove(binding: Binding, line: Node, seen = new Set<Binding>()): boolean {
  if (seen.has(binding)) return false;
  seen.add(binding);
  return referencesTo(binding).some((use) => {
    if (contains(line, use)) return false;
    const statement = findAncestor(use, ({ parent }) => parent === line.parent);
    const caller = statement?.kind === 'FunctionDeclaration' ? bindingDeclaredBy(statement) : undefined;
    return caller ? isUsedAbove(caller, line, seen) : use.start < line.start;
  });
}

/** What an assertion has narrowed is wide again inside a function. */
function mayBeAsserted({ binding, links }: Read, { whole }: Maker): boolean {
  const isInAssertion = (use: Node): boolean => {
    const statement = findAncestor(use, isStatement);
    const call = statement?.kind === 'ExpressionStatement' ? statement.expression : undefined;
    return call?.kind === 'CallExpression' && !isHookName(calledName(call.expression));
  };
  const isAbove = (use: Node): boolean => use.end < whole.start && enclosingFunction(use) === binding.owner;
  return links.length > 0 && referencesTo(binding).some((use) => isAbove(use) && isInAssertion(use));
}

function keepsItsType(cx: Analysis, { site, whole, binding }: Maker): boolean {
  if (site.file.isJavaScript) return true;
  if (!binding) return passedType(cx, whole, topStatementOf(whole)) !== undefined;
  if (site.kind === 'FunctionDeclaration') return !site.type || !startsWithKeyword(site.type, 'asserts ');
  if (binding.declarations[0].type) return true;
  const isEvolvingArray = whole.kind === 'ArrayLiteralExpression' && whole.elements.length === 0;
  const isInferredFromItself = !site.type && referencesTo(binding).some((use) => contains(whole, use));
  return !isEvolvingArray && !isInferredFromItself;
}

function mayBeKept(cx: Analysis, maker: Maker, reads: readonly Read[]): boolean {
  const { site, whole, binding } = maker;
  if (!isFunction(unwrap(whole)))
    return (
      followsItsDependencies(cx, whole) &&
      mutationOf(cx, maker) !== 'seen' &&
      !reads.some((read) => read.binding === binding || mayBeAsserted(read, maker))
    );
  const hasMembers = binding && referencesTo(binding).some((use) => readOf(use).use === 'write');
  const callsHook = callsIn(site as FunctionNode).some(({ expression }) =>
    isHookName(calledName(expression)),
  );
  return !hasMembers && !callsHook && !(site.kind === 'FunctionDeclaration' && isUsedAbove(binding!, site));
}

export function memoize(cx: Analysis, place: FreshPlace): Fix | undefined {
  const maker = makerOf(place);
  if (!maker || !mayCallHookAt(maker.whole, maker.component)) return undefined;
  const { whole, component, binding } = maker;
  const reads = readsIn(cx, whole, component);
  if (!mayBeKept(cx, maker, reads) || !keepsItsType(cx, maker) || isNarrowedByItsValue(cx, maker))
    return undefined;
  const others = reads.filter((read) => read.binding !== binding);
  const dependencies = dependenciesOf(cx, others).filter((each) => !excuseFor(cx, each));
  const isSettled = ({ binding }: Read): boolean =>
    !isReassigned(binding) ||
    referencesTo(binding).every(
      (use) => !writerOf(use) || (use.end < whole.start && enclosingFunction(use) === component),
    );
  const isListable = (each: Dependency): boolean => isReadableAt(whole, each) && !isFreshDependency(cx, each);
  if (!others.every(isSettled) || !dependencies.every(isListable)) return undefined;

  const isCallback = isFunction(unwrap(whole));
  // useCallback is checked only with the function itself, and not with a cast of it.
  if (isCallback && !isFunction(withoutParentheses(whole))) return undefined;
  const wrapper = isCallback ? 'useCallback' : 'useMemo';
  const hook = hookNameIn(cx, component, place, wrapper);
  if (!hook) return undefined;
  const [open, close] = isCallback
    ? ['', '']
    : whole.source.startsWith('{')
      ? ['() => (', ')']
      : ['() => ', ''];
  const [before, after] =
    whole.kind === 'FunctionDeclaration' ? [`const ${binding!.name} = `, ';'] : ['', ''];
  const edits = [
    ...hook.edits,
    insertion(whole.start, `${before}${hook.text}(${open}`),
    insertion(whole.end, `${close}, [${spelled(cx, others, dependencies).join(', ')}])${after}`),
  ];
  const description = `Wrap ${binding ? `'${binding.name}'` : 'the value'} in ${wrapper}`;
  return { advice: `Wrap it in ${wrapper}.`, suggestion: { description, edits } };
}
