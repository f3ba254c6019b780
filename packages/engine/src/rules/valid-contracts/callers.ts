// Callers, parents and providers must pass a stable value wherever a written type says `Stable`.
//
//   <Plot onZoom={setZoom} />           // fine
//   <Plot onZoom={() => zoomTo(id)} />  // reported
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { brandedPaths } from '../../declarations/brand.ts';
import { callsHook, linksOf, mayCallHook, overloadOf } from '../../declarations/call-contract.ts';
import { deepestAt } from '../../declarations/callback-roles.ts';
import type { Place } from '../../declarations/callback-roles.ts';
import { promisedBrands } from '../../declarations/promised-brands.ts';
import { calleeOf } from '../../program/callee.ts';
import { callsNamed, callsOf } from '../../syntax/calls.ts';
import { enclosingFunction, isFunction, isHookName, isRenderFunction } from '../../syntax/functions.ts';
import { importedBy } from '../../syntax/imports.ts';
import { isNameOrMember, kindIn } from '../../syntax/kinds.ts';
import { contains, findAncestor, keyOf, labelOf, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingOf } from '../../syntax/scope.ts';
import { forAnyCaller } from '../../values/expressions/any-caller.ts';
import { evaluate } from '../../values/expressions/evaluate.ts';
import { elementAt, elementsIn } from '../../values/expressions/literals.ts';
import { isStable } from '../../values/model/identity.ts';
import { memberAt } from '../../values/model/value.ts';
import type { Value } from '../../values/model/value.ts';
import { phraseOf, placeFrom, placeOf, relatedAt, relatedTo } from '../wording.ts';
import { checkBranches } from './branches.ts';
import { keyPattern } from './keys.ts';
import type { Context } from './messages.ts';
import { elementsMadeIn, passedBy, tagOf } from './passed-props.ts';
import type { Passed } from './passed-props.ts';
import { rootRenderedBy } from './placements.ts';
import type { Placement } from './placements.ts';
import { isSamePromise, promisesOfFunction, promisesOfSignature } from './promises.ts';
import type { Promised } from './promises.ts';

/** At module level, or as the root of an app or a test, an element is made just once. */
function isMadeOnce(cx: Analysis, node: Node): boolean {
  if (findAncestor(node, (each) => (isFunction(each) && isRenderFunction(each)) || isLoop(each)))
    return false;
  const fn = enclosingFunction(node);
  if (!fn) return true;
  const root = rootRenderedBy(
    cx,
    findAncestor(node, (each) => each === fn || rootRenderedBy(cx, each) !== undefined)!,
  );
  // A root that outlives the function is rendered again by each call.
  return root !== undefined && contains(fn, root);
}

const isLoop = kindIn('ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoStatement');
const isTopType = kindIn('AnyKeyword', 'UnknownKeyword');

/** Whether `Stable<any>` or `Stable<unknown>` is written inside. */
function mayLoseBrand(node: Node): boolean {
  const isIt =
    node.kind === 'TypeReference' &&
    node.typeName.source.endsWith('Stable') &&
    node.typeArguments.some(isTopType);
  return isIt || node.children.some(mayLoseBrand);
}

/** An import or a pattern can give a hook any name. Only what a render function calls itself is worth resolving. */
function mayCallRenamedHook(call: Call): boolean {
  const fn = enclosingFunction(call);
  if (!fn || !isRenderFunction(fn)) return false;
  const callee = unwrap(call.expression);
  const isDestructured =
    callee.kind === 'Identifier' && bindingOf(callee)?.declarations[0].kind === 'BindingElement';
  return isDestructured || importedBy(callee) !== undefined;
}

export function checkCallers(context: Context): void {
  const { cx, file } = context;
  const named = callsNamed(file, /use/g, (name) => name.startsWith('use') || isHookName(name));
  const calls = [...new Set([...named, ...callsOf(file).filter(mayCallRenamedHook)])];
  context.checkEach(
    calls.filter((call) => call.arguments.length > 0 && mayCallHook(call)),
    ({ expression }) => expression,
    (call) => checkArguments(context, call),
  );
  const kept: Passed[] = [];
  context.checkEach(elementsMadeIn(cx, file), tagOf, (element) =>
    kept.push(...passedBy(cx, element).filter((passed) => checkProp(context, passed))),
  );
  checkBranches(context, kept);
  for (const parameter of file.text.includes('Stable') ? file.nodesOf('Parameter') : []) {
    const isPromise =
      isFunction(parameter.parent) && mayLoseBrand(parameter) && isRenderFunction(parameter.parent);
    const lost = isPromise
      ? brandedPaths(promisedBrands(cx, parameter)).filter(
          ({ brands }) => brands.isLost && brands.at.file === file,
        )
      : [];
    for (const { brands } of lost) context.report(brands.at, 'lostBrand', undefined);
  }
}

function checkArguments(context: Context, call: Call): void {
  const { cx } = context;
  if (!callsHook(cx, call)) return;
  const callee = calleeOf(cx, call.expression);
  const link = linksOf(cx, call, callee).find(({ signatures }) => signatures.length > 0);
  const signature = link && overloadOf(cx, call, link);
  const declared = signature ? promisesOfSignature(cx, signature, link.holder) : [];
  // An alias may have a type that asks less than the hook behind it.
  const trusted = callee.implementation ? promisesOfFunction(cx, callee.implementation) : [];
  for (const promise of [...declared, ...trusted.filter((each) => !declared.some(isSamePromise(each)))]) {
    const [position, ...keys] = promise.keys;
    const index = Number(position);
    const parameter = signature?.node.parameters[index] ?? callee.implementation?.parameters[index];
    const argument = call.arguments[index] ?? call.arguments.at(-1)!;
    const value = memberAt(elementAt(elementsIn(cx, call.arguments), index, call), keys);
    const part = [keyOf(parameter?.name) ?? [], keys].flat().join('.');
    checkPassed(context, labelOf(call.expression), promise, part, value, deepestAt(argument, keys));
  }
}

/** A `cloneElement` that may get the element and replace this prop. */
function cloneThatReplaces(cx: Analysis, { promise, placements }: Passed): Call | undefined {
  const [prop] = promise.keys;
  const replaces = ({ arguments: [, props] }: Call): boolean =>
    props !== undefined && (prop === undefined || evaluate(cx, props).facts().has?.(prop) !== false);
  return placements
    .flatMap(({ handlers }) => handlers)
    .flatMap((code) => callsNamed(code.file, /cloneElement/g).filter((call) => contains(code, call)))
    .find(replaces);
}

/** Whether the element keeps its promise, taken by itself. */
function checkProp(context: Context, passed: Passed): boolean {
  const { cx, file, report } = context;
  const { element, receiver, promise, part, value, place, placements } = passed;
  const clone = cloneThatReplaces(cx, passed);
  if (clone) {
    report(place.node, 'clonedElement', { receiver, part, place: placeFrom(cx, file, clone) });
    return false;
  }
  const isRemounted = ({ levels }: Placement): boolean =>
    levels.some((level) => level.element && keyPattern(cx, level.element, value) !== undefined);
  if (isStable(value.identity) || isMadeOnce(cx, element)) return true;
  if (placements.length > 0 && placements.every(isRemounted)) return true;
  return checkPassed(context, receiver, promise, part, value, place);
}

function checkPassed(
  { cx, file, report }: Context,
  receiver: string,
  promise: Promised,
  part: string,
  passed: Value,
  place: Place,
): boolean {
  const { identity } = forAnyCaller(cx, passed);
  if (isStable(identity)) return true;
  const isNamed = place.isExact && isNameOrMember(unwrap(place.node));
  const why = `${isNamed ? `'${labelOf(place.node)}'` : 'this value'} ${phraseOf(cx, file, identity.reason)}`;
  const related = [
    relatedAt(promise.at, `'${part}' is declared Stable here`),
    ...relatedTo(part, identity.reason),
  ];
  const declared = promise.at.file === file ? receiver : `${receiver} (${placeOf(cx, promise.at)})`;
  if (identity.kind === 'unknown')
    report(
      place.node,
      'unprovenPromise',
      { receiver: declared, part, why, isJavaScript: file.isJavaScript },
      { related },
    );
  else report(place.node, 'brokenPromise', { receiver: declared, part, why }, { related });
  return false;
}
