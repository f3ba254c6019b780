// The effects that run again when some variables of a component or hook change.
//
//   const load = useCallback(…);
//   useEffect(() => load(), [load]);  // fed by `load`
//   <button onClick={load} />         // no effect
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { dependencyCallsOf } from '../../declarations/callback-roles.ts';
import type { DependencyCall } from '../../declarations/callback-roles.ts';
import { dependencyListOf } from '../../declarations/dependency-list.ts';
import { isSlot, slotsByName } from '../../declarations/parameters.ts';
import { callbackValueOf, listedArgumentsOf, listedPropsOf } from '../../hooks/listed-parameters.ts';
import type { ListedParameter } from '../../hooks/listed-parameters.ts';
import { calleeOf } from '../../program/callee.ts';
import { calledName, callsIn, FUNCTIONS, isHookName } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { contains } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { bindingOf, bindingsDeclaredIn, referencesIn } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { attributeOf } from '../../values/expressions/props.ts';
import type { Value } from '../../values/model/value.ts';

export interface FedEffect {
  readonly element: Node;
  /** In terms of the parameters of the function that has the variables. */
  callback(): Value;
}

/** A test for code that reads the source, or a variable that is computed from it. */
export function carriesFrom(
  owner: FunctionNode,
  source: Node | Binding,
): (code: Node | undefined) => boolean {
  const variables = new Set<Binding | undefined>('identifier' in source ? [source] : []);
  const carries = (code: Node | undefined): boolean =>
    code !== undefined &&
    ((!('identifier' in source) && contains(code, source)) ||
      referencesIn(code).some((each) => variables.has(bindingOf(each))));
  for (const declaration of owner.body?.search(VARIABLES, FUNCTIONS) ?? []) {
    if (carries(declaration.initializer))
      for (const each of bindingsDeclaredIn(declaration)) variables.add(each);
  }
  return carries;
}

const VARIABLES = ['VariableDeclaration'] as const;
const OPENINGS = ['JsxOpeningElement', 'JsxSelfClosingElement'] as const;

export const hookCallsIn = (owner: FunctionNode): Call[] =>
  callsIn(owner).filter((call) => isHookName(calledName(call.expression)));
export const openingsIn = (owner: FunctionNode): readonly JsxOpening[] =>
  owner.body?.search(OPENINGS, []) ?? [];

export function effectsFedIn(
  cx: Analysis,
  owner: FunctionNode,
  carries: (code: Node | undefined) => boolean,
): FedEffect[] {
  const effectBehind = ({ element, target, lift }: ListedParameter): FedEffect => ({
    element,
    callback: () => lift(callbackValueOf(cx, target)),
  });
  const throughHooks = hookCallsIn(owner)
    .filter((call) => call.arguments.some(carries))
    .flatMap((call): FedEffect[] => [
      ...dependencyCallsOf(cx, call).flatMap((each) => {
        const element = (each.deps ? [each.deps] : dependencyListOf(each)?.elements)?.find(carries);
        return element && (each.role.kind === 'effect' || arrayDrivesEffect(cx, each))
          ? [{ element, callback: () => callbackValueOf(cx, each) }]
          : [];
      }),
      ...listedArgumentsOf(cx, call, true)
        .filter(({ index }) => carries(call.arguments[index]))
        .map(effectBehind),
    ]);
  const throughProps = openingsIn(owner)
    .filter(carries)
    .flatMap((opening) =>
      listedPropsOf(cx, opening, true).filter(({ keys }) =>
        carries(attributeOf(opening, keys[0]!) ?? opening),
      ),
    );
  return [...throughHooks, ...throughProps.map(effectBehind)];
}

const parameterFeedsEffect = query(
  (cx, parameter: Binding): boolean =>
    effectsFedIn(cx, parameter.owner!, carriesFrom(parameter.owner!, parameter)).length > 0,
  () => false,
);

/** Whether a custom memo hook also runs an effect when its caller's array changes. */
export function arrayDrivesEffect(cx: Analysis, { call, role }: DependencyCall): boolean {
  const hook = role.signature ? calleeOf(cx, call.expression).implementation : undefined;
  if (!hook) return false;
  const slots = slotsByName(hook);
  return hook.parameters
    .flatMap((parameter) => bindingsDeclaredIn(parameter))
    .some((parameter) => isSlot(role.deps)(slots.get(parameter.name)) && parameterFeedsEffect(cx, parameter));
}
