// The value of a call: React's own hooks, then contracts, then the callee's body.
//
//   const ref = useRef(null);        // stable, by React
//   const dispatch = useDispatch();  // stable, by the catalogue
//   const thing = useThing();        // unknown, if it has no contract and no body
import type { Analysis } from '../../core/analysis.ts';
import { contractOf, mayCallHook } from '../../declarations/call-contract.ts';
import { calleeOf, reactFunctionOf } from '../../program/callee.ts';
import { calledName, isHookName, resultsOf } from '../../syntax/functions.ts';
import { isAccess, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { isStable } from '../model/identity.ts';
import { unknown, valueOf } from '../model/value.ts';
import type { Value } from '../model/value.ts';
import { reactValue } from '../react/built-in-hooks.ts';
import { isEffectEventShim } from '../react/effect-event-shim.ts';
import { storeReadValue } from '../zustand/reads.ts';
import { builtInValue } from './built-ins.ts';
import { declaredResult } from './declared.ts';
import { evaluate } from './evaluate.ts';
import { resultOf } from './functions.ts';
import { elementsIn } from './literals.ts';
import { resultOfCandidates } from './twins.ts';

export function callValue(cx: Analysis, call: Call): Value {
  const name = calledName(call.expression);
  const builtIn = builtInValue(cx, call);
  if (builtIn) return builtIn;
  const candidates = mayCallHook(call) ? calleeOf(cx, call.expression).candidates : undefined;
  if (candidates) return resultOfCandidates(cx, call, candidates);

  const contract = contractOf(cx, call);
  const inferred = (): Value => {
    const shim = isEffectEventShim(cx, call) ? { name: 'useEffectEvent', isByName: false } : undefined;
    const react = shim ?? reactFunctionOf(cx, call.expression);
    const fromReact = react && reactValue(cx, call, react);
    if (fromReact) return fromReact;
    const fromStore = storeReadValue(cx, call);
    if (fromStore) return fromStore;
    const definition = isHookName(name) ? calleeOf(cx, call.expression).links.at(-1)?.holder : undefined;
    // With a contract, this only speaks for the parts that it leaves out.
    const doubt =
      contract.results.length > 0
        ? 'which does not promise that this part stays the same'
        : 'whose result is not known to be stable';
    const opaque = unknown(`comes from ${name ?? 'a call'}, ${doubt}`, definition ?? call);
    if (!cx.settings.infer || call.questionDotToken || definition?.file.isDeclaration) return opaque;
    const target = evaluate(cx, call.expression);
    // `this` is not followed, so a method's result is unknown wherever it depends on its object.
    if (!target.pending && !target.facts().callable) return stableResultOf(target) ?? opaque;
    if (target.pending && isAccess(unwrap(call.expression)) && !isHookName(name)) return opaque;
    return resultOf(target, elementsIn(cx, call.arguments), call, name);
  };
  return declaredResult(cx, call, contract, inferred);
}

/** A memoised getter may be an earlier render's. That makes no difference to a result that is the same on all of them. */
function stableResultOf(getter: Value): Value | undefined {
  const { closure } = getter.facts();
  const [result, ...others] =
    closure?.node.parameters.length === 0 && !closure.node.asteriskToken && !closure.node.hasModifier('Async')
      ? resultsOf(closure.node)
      : [];
  const found =
    result && others.length === 0 && isStable(getter.identity)
      ? closure!.evaluate(result).identity
      : undefined;
  return found && isStable(found) ? valueOf(found) : undefined;
}
