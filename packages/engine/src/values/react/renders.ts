// What is rendered, and made anew, when one state is set.
//
//   <Row onPick={setPicked} />              // rendered again with its parent
//   <MemoRow onPick={setPicked} />          // not: its props stay the same
//   <MemoRow onPick={setPicked} at={{}} />  // rendered again
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { callersInSightOf } from '../../program/uses-in-sight.ts';
import type { CallOrElement } from '../../program/uses-in-sight.ts';
import { calledName, componentWrapperOf, enclosingFunction, holderOf } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { renderingFunctionOf } from '../../syntax/render-time.ts';
import { bindingDeclaredBy, referencesTo } from '../../syntax/scope.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { attributeValueOf } from '../expressions/props.ts';
import type { Identity } from '../model/identity.ts';
import { includesState } from '../model/state.ts';
import type { State } from '../model/state.ts';

export function renews(state: State, { freshness, follows }: Identity): boolean {
  if (includesState(follows, state)) return true;
  if (!freshness) return false;
  const { provider } = freshness;
  return provider
    ? (state.rendersAbove ?? []).some((each) => enclosingFunction(each) === enclosingFunction(provider))
    : state.rendersHere;
}

function memoCallsAround(component: FunctionNode): { readonly arguments: readonly Node[] }[] {
  const binding = bindingDeclaredBy(
    component.kind === 'FunctionDeclaration' ? component : holderOf(component),
  );
  return [component, ...(binding ? referencesTo(binding) : [])].flatMap((each) => {
    const calls = [];
    for (let call = componentWrapperOf(each); call; call = componentWrapperOf(call)) calls.push(call);
    return calls.filter(({ expression }) => /^(memo|observer)$/.test(calledName(expression) ?? ''));
  });
}

/** Whether `callee` runs again at `site`. The state is as the function around `site` sees it. */
export function rendersAt(cx: Analysis, site: CallOrElement, callee: FunctionNode, state: State): boolean {
  const memos = memoCallsAround(callee);
  if (site.kind === 'CallExpression' || memos.length === 0) return state.rendersHere;
  const hasComparator = memos.some((call) => call.arguments.length > 1);
  return (
    !hasComparator &&
    site.attributes.properties.some((attribute) => {
      const given = attribute.kind === 'JsxAttribute' ? attributeValueOf(attribute) : undefined;
      const of = given && evaluate(cx, given).identity;
      return of !== undefined && of.freshness?.isAlways !== false && renews(state, of);
    })
  );
}

const MAX_LEVELS = 4;
const MAX_CALLERS = 20;

/** Whether `fn` is written below a component that hands the state down, with no `memo` between them. */
export function isRenderedFromAbove(cx: Analysis, fn: FunctionNode, state: State): boolean {
  const starts = (state.rendersAbove ?? []).map((each) => enclosingFunction(each));
  let level = starts.length > 0 ? [fn] : [];
  for (let depth = 0; depth <= MAX_LEVELS && level.length > 0; depth++) {
    if (level.some((each) => starts.includes(each))) return true;
    const callers = level
      .filter((each) => memoCallsAround(each).length === 0)
      .flatMap((each) => callersInSightOf(cx, each).sites.flatMap((site) => renderingFunctionOf(site) ?? []));
    level = [...new Set(callers)].slice(0, MAX_CALLERS);
  }
  return false;
}
