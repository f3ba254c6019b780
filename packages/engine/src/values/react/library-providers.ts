// Evidence against the assumption that a library's provider keeps its store, client or form.
//
//   <Provider store={store}>                            // a module constant: the assumption stands
//   <Provider store={useMemo(() => make(id), [id])}>    // it does not, wherever this may be above
import type { Node } from '@stable-hooks/compiler';
import { libraries } from '../../catalogue/libraries/index.ts';
import type { Provider } from '../../catalogue/library.ts';
import { analysisOf, query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { perObject } from '../../core/memo.ts';
import { sightingsOf } from '../../core/search.ts';
import type { Settings } from '../../core/settings.ts';
import { linksOf } from '../../declarations/call-contract.ts';
import { calleeOf } from '../../program/callee.ts';
import { filesRenderedWith } from '../../program/import-graph.ts';
import { packageNameOf } from '../../program/packages.ts';
import { ownPathsContaining } from '../../program/text-search.ts';
import { usesOf } from '../../program/uses.ts';
import { holderOf, isComponent, isFunction, isRenderFunction } from '../../syntax/functions.ts';
import { isJsxOpening } from '../../syntax/kinds.ts';
import { findAncestor, keyOf } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { bindingDeclaredBy } from '../../syntax/scope.ts';
import { forAnyCaller, valueForAnyCaller } from '../expressions/any-caller.ts';
import { elementsOf as contentsOf } from '../expressions/literals.ts';
import { attributeOf, attributeValueOf, propsOf } from '../expressions/props.ts';
import { explained, identity, notFresh } from '../model/identity.ts';
import type { Identity } from '../model/identity.ts';
import { memberAt } from '../model/value.ts';

const MAX_COMPONENTS_BETWEEN = 5;

/** A provider may be given what a hook of the same library returns, so its props are judged under the assumption. */
const assumed = new WeakSet<Settings>();
const assuming = perObject((settings: Settings): Settings => {
  const copy = { ...settings, infer: true };
  assumed.add(copy);
  return copy;
});

const keysOf = (prop: string): string[] => prop.replace('...', '').split('.');

function elementsOf(cx: Analysis, { name, props }: Provider, packages: readonly string[]): JsxOpening[] {
  const attributes = props.map((prop) => keysOf(prop)[0]!);
  const mayPass = (path: string): boolean =>
    ['...', ...attributes].some((text) => cx.project.contains(path, text));
  const isProvider = ({ tagName }: JsxOpening): boolean => {
    const { links, imports } = calleeOf(cx, tagName);
    const isNamed =
      links.some(({ holder }) => keyOf(holder.name) === name) || imports.some((each) => each.name === name);
    return (
      isNamed && links.some(({ holder }) => packages.includes(packageNameOf(cx, holder.file.path) ?? ''))
    );
  };
  const passes = (element: JsxOpening): boolean =>
    attributes.some((each) => attributeOf(element, each)) ||
    element.attributes.properties.some(({ kind }) => kind === 'JsxSpreadAttribute');
  return ownPathsContaining(cx, name)
    .filter(mayPass)
    .flatMap((path) => cx.project.file(path) ?? [])
    .flatMap((file) => [...file.nodesOf('JsxOpeningElement'), ...file.nodesOf('JsxSelfClosingElement')])
    .filter((element) => passes(element) && isProvider(element));
}

function elementsRendering(cx: Analysis, component: Node): JsxOpening[] {
  if (!isFunction(component) || !isComponent(component)) return [];
  const binding = bindingDeclaredBy(component.name ? component : holderOf(component));
  return (binding ? sightingsOf(usesOf(cx, binding)).expressions : [])
    .map(({ parent }) => parent)
    .filter(isJsxOpening);
}

/** Little is known of the members of an object that is handed on, such as a form. The object itself may be seen to change. */
function changeOfHolder(
  cx: Analysis,
  element: JsxOpening,
  [prop, ...members]: readonly string[],
): Identity | undefined {
  const attribute = attributeOf(element, prop!);
  const spreads = element.attributes.properties.flatMap((each) =>
    each.kind === 'JsxSpreadAttribute' ? [each.expression] : [],
  );
  const given = members.length > 0 ? attributeValueOf(attribute) : undefined;
  return (attribute ? (given ? [given] : []) : spreads)
    .map((holder) => valueForAnyCaller(cx, holder).identity)
    .find(({ kind }) => kind === 'changes');
}

/** Why an element's prop is known to change, if it is. */
function changeIn(
  cx: Analysis,
  element: JsxOpening,
  keys: readonly string[],
  stepsLeft: number,
  comparesElements: boolean,
): Identity | undefined {
  // Elsewhere, as in `root.render(…)`, nothing shows that the element is made twice.
  if (!findAncestor(element, (each) => isFunction(each) && isRenderFunction(each))) return undefined;
  const value = memberAt(propsOf(cx, element), keys);
  const given = forAnyCaller(cx, value);
  if (comparesElements && contentsOf(given).identity.kind === 'stable') return undefined;
  let { identity } = given;
  if (identity.kind === 'unknown') identity = changeOfHolder(cx, element, keys) ?? identity;
  if (identity.kind === 'stable' || identity.kind === 'unknown') return undefined;
  const isHandedOn = identity.reason.at?.kind === 'Parameter' && !identity.reason.next;
  if (!isHandedOn) return explained(notFresh(identity), `is given another '${keys[0]}'`, element, 'which');
  // That a prop could change is no evidence. What the component is given may be.
  const { path } = value;
  if (!path || stepsLeft === 0) return undefined;
  return elementsRendering(cx, path.parameter.parent)
    .map((each) => changeIn(cx, each, path.keys, stepsLeft - 1, comparesElements))
    .find(Boolean);
}

interface Change {
  readonly element: JsxOpening;
  readonly identity: Identity;
}

function changeOf(cx: Analysis, provider: Provider, element: JsxOpening): Change[] {
  const renewing = provider.renewingProps?.find((prop) => attributeOf(element, prop));
  if (renewing) {
    const text = `changes after mounting, as its ${provider.name} is given '${renewing}'`;
    return [{ element, identity: identity('changes', text, element) }];
  }
  const change = provider.props
    .map((prop) => changeIn(cx, element, keysOf(prop), MAX_COMPONENTS_BETWEEN, prop.startsWith('...')))
    .find(Boolean);
  const text = `changes when its ${provider.name} ${change?.reason.text}`;
  return change ? [{ element, identity: { ...change, reason: { ...change.reason, text } } }] : [];
}

const changesFor = query(
  (cx, packageName: string): readonly Change[] =>
    libraries
      .filter((each) => each.packages.includes(packageName))
      .flatMap(({ packages, providers = [] }) =>
        providers.flatMap((provider) =>
          elementsOf(cx, provider, provider.packages ?? packages).flatMap((element) =>
            changeOf(cx, provider, element),
          ),
        ),
      ),
  () => [],
);

/** The identity of what a library's hook takes from its provider, if a provider in sight is given a changing value. */
export function replacedByProvider(cx: Analysis, call: Call): Identity | undefined {
  if (cx.skipsCostlyProofs || assumed.has(cx.settings)) return undefined;
  const judge = analysisOf(cx.project, assuming(cx.settings));
  const callee = calleeOf(cx, call.expression);
  const mayBeAbove = ({ element: { file } }: Change): boolean => {
    if (file === call.file) return true;
    // A test's wrapper often makes a store on every render, and no user ever sees it.
    if (/\.(test|spec)\.\w+$|\/__tests__\//.test(file.path)) return false;
    const files = filesRenderedWith(cx, file.path);
    return !files.isComplete || files.found.has(call.file.path);
  };
  return (callee.candidates ?? [callee])
    .flatMap((each) => linksOf(cx, call, each))
    .flatMap(({ holder }) => changesFor(judge, packageNameOf(cx, holder.file.path) ?? ''))
    .find(mayBeAbove)?.identity;
}
