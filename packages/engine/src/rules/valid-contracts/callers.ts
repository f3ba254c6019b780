// Callers, parents and providers must pass a stable value wherever a written type says `Stable`.
//
//   <Plot onZoom={setZoom} />           // fine
//   <Plot onZoom={() => zoomTo(id)} />  // reported
import type { Node } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { brandedPaths, writtenBrands } from '../../declarations/brand.ts';
import type { Brands } from '../../declarations/brand.ts';
import { callsHook, linksOf, mayCallHook, overloadOf } from '../../declarations/call-contract.ts';
import { deepestAt } from '../../declarations/callback-roles.ts';
import type { Place } from '../../declarations/callback-roles.ts';
import {
  contextBrands,
  contextCreatedBy,
  parameterType,
  promisedBrands,
} from '../../declarations/promised-brands.ts';
import { calleeOf } from '../../program/callee.ts';
import type { Link } from '../../program/callee.ts';
import { written } from '../../program/written-type.ts';
import { callsNamed, elementsOf } from '../../syntax/calls.ts';
import { calledName, enclosingFunction, isFunction, isRenderFunction } from '../../syntax/functions.ts';
import { isJsxOpening, isNameOrMember, kindIn } from '../../syntax/kinds.ts';
import { findAncestor, keyOf, labelOf, unwrap } from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { forAnyCaller } from '../../values/expressions/any-caller.ts';
import { evaluate } from '../../values/expressions/evaluate.ts';
import { elementAt, elementsIn } from '../../values/expressions/literals.ts';
import { attributeOf, attributeValueOf, propsOf } from '../../values/expressions/props.ts';
import { isStable } from '../../values/model/identity.ts';
import { memberAt } from '../../values/model/value.ts';
import type { Value } from '../../values/model/value.ts';
import { phraseOf, placeOf, relatedAt, relatedTo } from '../wording.ts';
import { checkBranches } from './branches.ts';
import type { Rendered } from './branches.ts';
import type { Context } from './messages.ts';

interface Promised {
  readonly keys: readonly string[];
  readonly at: Node;
}

function promisesIn(brands: Brands | undefined, prefix: readonly string[] = []): Promised[] {
  return brandedPaths(brands).flatMap(({ keys, brands: { isBranded, at } }) =>
    isBranded ? [{ keys: [...prefix, ...keys], at }] : [],
  );
}

const promisesOfParameter = query(
  (cx, parameter: Node) => promisesIn(promisedBrands(cx, parameter)),
  (): Promised[] => [],
);

/** What an element's type asks of its props, and the declaration by which two elements are of one type. */
function promisesOfElement(cx: Analysis, tag: Node): { type?: Node; promises: Promised[] } {
  const name = unwrap(tag);
  if (name.kind === 'Identifier' ? /^[a-z]/.test(name.text) : name.kind !== 'PropertyAccessExpression')
    return { promises: [] };
  const { implementation, links } = calleeOf(cx, name);
  const props = implementation?.parameters[0];
  if (props && promisedBrands(cx, props))
    return { type: implementation, promises: promisesOfParameter(cx, props) };

  const context = implementation ? undefined : contextCreatedBy(cx, name);
  if (context)
    return {
      type: context,
      promises: keyOf(name.name) === 'Consumer' ? [] : promisesIn(contextBrands(cx, context), ['value']),
    };
  const link = links.find(({ signatures }) => signatures.length > 0);
  if (link?.signatures.length === 1 && link.holder.kind !== 'Parameter')
    return { type: link.holder, promises: promisesOfDeclared(cx, link) };
  return { type: links[0]?.holder ?? name, promises: promisesByChecker(cx, name) };
}

/** For what only the checker can see through, such as `lazy(…)` or a higher-order component. */
function promisesByChecker(cx: Analysis, tag: Node): Promised[] {
  const element = findAncestor(tag, isJsxOpening);
  const given =
    element?.attributes.properties.filter(
      (each) => each.kind === 'JsxAttribute' && each.initializer?.kind === 'JsxExpression',
    ) ?? [];
  const props =
    given.length > 0
      ? cx.project
          .typeOf(tag)
          .variants.map((each) => each.firstParameterType())
          .find((each) => each)
      : undefined;
  return given.flatMap(({ name }) => {
    const property = props?.property(name!.source);
    const [declaration] = property && !property.isOptional ? property.declarations : [];
    return declaration?.type
      ? promisesIn(writtenBrands(cx, written(declaration.type), declaration), [name!.source])
      : [];
  });
}

const promisesOfDeclared = query(
  (cx, { holder, signatures }: Link) =>
    promisesIn(writtenBrands(cx, parameterType(signatures[0]!, 0), holder)),
  (): Promised[] => [],
);

/** At module level, or as the root of an app or a test, an element is made just once. */
function isMadeOnce(node: Node): boolean {
  if (findAncestor(node, (each) => isFunction(each) && isRenderFunction(each))) return false;
  const isRoot = (each: Node): boolean =>
    each.kind === 'CallExpression' && /^(render|hydrate|mount)/.test(calledName(each.expression) ?? '');
  return !enclosingFunction(node) || isRoot(findAncestor(node, (each) => isRoot(each) || isFunction(each))!);
}

const isTopType = kindIn('AnyKeyword', 'UnknownKeyword');

/** Whether `Stable<any>` or `Stable<unknown>` is written inside. */
function mayLoseBrand(node: Node): boolean {
  const isIt =
    node.kind === 'TypeReference' &&
    node.typeName.source.endsWith('Stable') &&
    node.typeArguments.some(isTopType);
  return isIt || node.children.some(mayLoseBrand);
}

export function checkCallers(context: Context): void {
  const { cx, file } = context;
  const calls = callsNamed(file, /use|createElement/g, (name) => /^use|^createElement$/.test(name));
  context.checkEach(
    calls.filter((call) => call.arguments.length > 0 && mayCallHook(call)),
    ({ expression }) => expression,
    (call) => checkArguments(context, call),
  );
  const rendered: Rendered[] = [];
  context.checkEach(
    elementsOf(file),
    ({ tagName }) => tagName,
    (opening) => rendered.push(...checkElement(context, opening)),
  );
  checkBranches(context, rendered);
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
  const callee = calleeOf(cx, call.expression);
  const [type, props] = call.arguments;
  if (callee.react?.name === 'createElement' && props && !isMadeOnce(call)) {
    for (const promise of promisesOfElement(cx, type!).promises) {
      checkPassed(
        context,
        labelOf(type!),
        promise,
        promise.keys.join('.'),
        memberAt(evaluate(cx, props), promise.keys),
        deepestAt(props, promise.keys),
      );
    }
  }
  const link = callsHook(cx, call)
    ? linksOf(cx, call, callee).find(({ signatures }) => signatures.length > 0)
    : undefined;
  const signature = link && overloadOf(cx, call, link);
  signature?.node.parameters.forEach((parameter, index) => {
    const argument = call.arguments[index] ?? call.arguments.at(-1)!;
    for (const promise of promisesIn(writtenBrands(cx, parameterType(signature, index), link!.holder))) {
      const value = memberAt(elementAt(elementsIn(cx, call.arguments), index, call), promise.keys);
      const part = [keyOf(parameter.name) ?? [], promise.keys].flat().join('.');
      checkPassed(context, labelOf(call.expression), promise, part, value, deepestAt(argument, promise.keys));
    }
  });
}

function checkElement(context: Context, opening: JsxOpening): Rendered[] {
  const { cx } = context;
  const { type, promises } = promisesOfElement(cx, opening.tagName);
  if (!type || promises.length === 0 || isMadeOnce(opening)) return [];
  const props = propsOf(cx, opening);
  const key = attributeOf(opening, 'key') && forAnyCaller(cx, props.member('key'));
  const receiver = `<${opening.tagName.source}>`;
  return promises.flatMap((promise) => {
    const [name, ...inner] = promise.keys;
    const attribute = name === undefined ? undefined : attributeOf(opening, name);
    const given = attributeValueOf(attribute);
    const place = given ? deepestAt(given, inner) : { node: attribute ?? opening.tagName, isExact: false };
    const value = forAnyCaller(cx, memberAt(props, promise.keys));
    // A value that is also the key remounts the element whenever it changes.
    if (value.origin === key?.origin && !isStable(value.identity)) return [];
    const part = promise.keys.join('.') || 'props';
    const isKept = checkPassed(context, receiver, promise, part, value, place);
    return isKept ? [{ opening, type, receiver, part, value, key, at: place.node }] : [];
  });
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
