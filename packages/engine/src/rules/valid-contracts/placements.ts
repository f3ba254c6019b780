// Follows an element to the places in the rendered tree where it may end up.
//
//   const steps = [<Step n={1} />]; return <ol>{steps[i]}</ol>;  // the first child of that <ol>
//   setDialog(<Step n={1} />);                                   // anywhere
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { calleeOf, implementationOf } from '../../program/callee.ts';
import { calledName, enclosingFunction, isComponent, isReturned, resultsOf } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { importedBy } from '../../syntax/imports.ts';
import { isHostTag, isJsxElement, isLiteralValue, kindIn } from '../../syntax/kinds.ts';
import {
  accessedKey,
  branchesOf,
  destructuredKey,
  isAccess,
  isAssignment,
  isLogical,
  keyOf,
  outermost,
  unwrap,
  writerOf,
} from '../../syntax/nodes.ts';
import type { Call, JsxOpening } from '../../syntax/nodes.ts';
import { renderingFunctionOf } from '../../syntax/render-time.ts';
import { bindingDeclaredBy, bindingOf, isExported, isReassigned, referencesTo } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { childrenOf } from '../../values/expressions/props.ts';
import { keyGivenTo } from './keys.ts';
import type { Element } from './keys.ts';

/** An element, or a position among siblings. */
interface Level {
  readonly label: unknown;
  readonly element?: Element;
}

export interface Placement {
  /** From the element outwards. */
  readonly levels: readonly Level[];
  /** The component or root that renders it. None where the trail is lost. */
  readonly root?: Node;
  /** An element from elsewhere may take its place. */
  readonly hasStandIn: boolean;
  /** The calls of helpers and hooks that it came out of. */
  readonly calls: readonly Node[];
  /** Code that gets hold of it, and so may clone it. */
  readonly handlers: readonly Node[];
}

/** What lies around the element on its way: an array, an object, or a function that returns it. */
type Container = { readonly kind: 'array' | 'object'; readonly key?: string } | { readonly kind: 'function' };

interface Trail extends Placement {
  /** Outermost first. */
  readonly containers: readonly Container[];
  readonly visited: readonly Node[];
}

const MAX_STEPS = 2000;
const ANY_POSITION = '*';
const isRootCall = (name = ''): boolean => /^(render(To\w+)?|hydrate(Root)?|mount)$/.test(name);
const onlyTests = kindIn('IfStatement', 'PrefixUnaryExpression', 'TypeOfExpression', 'ExpressionStatement');

export function nodeOfElement(element: Element): Node {
  return element.kind === 'JsxOpeningElement' ? element.parent : element;
}

/** For a call that renders an app or a test: the variable that holds its root, or else the call itself. */
export function rootRenderedBy(cx: Analysis, call: Node): Node | undefined {
  if (call.kind !== 'CallExpression' || !isRootCall(calledName(call.expression))) return undefined;
  const callee = unwrap(call.expression);
  const receiver = isAccess(callee) ? unwrap(callee.expression) : undefined;
  const binding = receiver?.kind === 'Identifier' ? bindingOf(receiver) : undefined;
  if (binding && !importedBy(callee)) return binding.identifier;
  const isHelper = enclosingFunction(call) && renderingFunctionOf(call) !== undefined;
  return isHelper || (!importedBy(callee) && implementationOf(cx, callee)) ? undefined : call;
}

function mayHoldForeignElement(cx: Analysis, expression: Node | undefined): boolean {
  return (expression ? branchesOf(expression) : []).some((node) => {
    if (node.kind === 'JsxExpression') return mayHoldForeignElement(cx, node.expression);
    if (isJsxElement(node)) return childrenOf(node).some((child) => mayHoldForeignElement(cx, child));
    return node.kind !== 'JsxText' && !isLiteralValue(node) && !cx.project.typeOf(node).isPrimitive;
  });
}

/** The expressions that read a prop. Undefined if the props are handed on whole. */
function readsOfProp(component: FunctionNode, prop: string): readonly Node[] | undefined {
  const name = component.parameters[0]?.name;
  if (name?.kind === 'ObjectBindingPattern') {
    const element = name.elements.find(
      (each) => each.kind === 'BindingElement' && destructuredKey(each) === prop,
    );
    const binding = element && bindingDeclaredBy(element);
    return binding && referencesTo(binding);
  }
  const binding = name?.kind === 'Identifier' ? bindingOf(name) : undefined;
  const accesses = binding && referencesTo(binding).map((use) => outermost(use).parent);
  return accesses?.every(isAccess) ? accesses.filter((each) => accessedKey(each) === prop) : undefined;
}

export function placementsOf(cx: Analysis, element: Element): Placement[] {
  let stepsLeft = MAX_STEPS;

  const componentOf = ({ tagName }: JsxOpening): FunctionNode | undefined =>
    isHostTag(tagName) ? undefined : calleeOf(cx, tagName).implementation;
  const within = (trail: Trail, container: Container): Trail => ({
    ...trail,
    containers: [container, ...trail.containers],
  });
  const beside = (trail: Trail, others: readonly (Node | undefined)[]): Trail => ({
    ...trail,
    hasStandIn: trail.hasStandIn || others.some((other) => mayHoldForeignElement(cx, other)),
  });

  function positioned(trail: Trail, index: string | undefined, isOnly: boolean): Trail {
    const inner = trail.levels.at(-1)!;
    // React looks through an array or a fragment that has no siblings, and finds a key at any position.
    if (isOnly && !inner.element) return trail;
    const label = inner.element && keyGivenTo(inner.element) ? ANY_POSITION : (index ?? ANY_POSITION);
    return { ...trail, levels: [...trail.levels, { label }] };
  }

  /** Undefined if what lies around the element cannot be rendered. */
  function asChild(trail: Trail, index: number, isOnly: boolean): Trail | undefined {
    let result: Trail = { ...trail, containers: [] };
    for (const container of trail.containers.toReversed()) {
      if (container.kind !== 'array') return undefined;
      result = positioned(result, container.key, false);
    }
    return positioned(result, String(index), isOnly);
  }

  function under(opening: JsxOpening, trail: Trail): Trail[] {
    const isFragment = calledName(opening.tagName) === 'Fragment' && !keyGivenTo(opening);
    const level = { label: componentOf(opening) ?? opening.tagName.source, element: opening };
    const levels = isFragment ? trail.levels : [...trail.levels, level];
    return follow(nodeOfElement(opening), { ...trail, root: undefined, levels });
  }

  function throughProp(opening: JsxOpening, prop: string, given: Trail): Trail[] {
    const component = componentOf(opening);
    const trail = component ? { ...given, handlers: [...given.handlers, component] } : given;
    const reads = component && readsOfProp(component, prop);
    if (!reads) return [trail];
    return reads
      .flatMap((read) => follow(read, trail))
      .flatMap((inner) => (inner.root === component ? under(opening, inner) : [inner]));
  }

  function amongChildren(parent: Node, node: Node, trail: Trail): Trail[] {
    const children = childrenOf(parent);
    const child = asChild(trail, children.indexOf(node), children.length === 1);
    if (parent.kind !== 'JsxElement') return child ? follow(parent, child) : [trail];
    const opening = parent.openingElement;
    if (!child) return throughProp(opening, 'children', trail);
    const component = componentOf(opening);
    if (!component) return under(opening, child);
    const handlers = [...trail.handlers, component];
    const isPickedFrom = readsOfProp(component, 'children')?.some((read) => {
      const { parent: user } = outermost(read);
      return isAccess(user) || user.kind === 'CallExpression' || user.kind === 'VariableDeclaration';
    });
    return isPickedFrom ? [{ ...trail, handlers }] : under(opening, { ...child, handlers });
  }

  function throughVariable(binding: Binding | undefined, trail: Trail): Trail[] {
    if (!binding) return [trail];
    const uses = referencesTo(binding);
    const assigned = uses
      .map(writerOf)
      .map((writer) => (writer?.kind === 'BinaryExpression' ? writer.right : undefined));
    const [declaration] = binding.declarations;
    const first = declaration.kind === 'VariableDeclaration' ? declaration.initializer : undefined;
    const next = isReassigned(binding) ? beside(trail, [first, ...assigned]) : trail;
    const here = uses.flatMap((use) => (writerOf(use) ? [] : follow(use, next)));
    return isExported(binding) ? [...here, trail] : here;
  }

  function outOf(fn: FunctionNode, node: Node, given: Trail): Trail[] {
    const trail = beside(
      given,
      resultsOf(fn).filter((result) => result !== node),
    );
    if (isComponent(fn)) {
      const child = asChild(trail, 0, true);
      return [child ? { ...child, root: fn } : trail];
    }
    const made = within(trail, { kind: 'function' });
    return fn.kind === 'FunctionDeclaration'
      ? throughVariable(bindingDeclaredBy(fn), made)
      : follow(fn, made);
  }

  function intoCall(call: Call, node: Node, trail: Trail): Trail[] {
    const [outer, ...containers] = trail.containers;
    const name = calledName(call.expression);
    if (outer?.kind === 'function') {
      const result = { ...trail, containers };
      if (call.expression === node) return follow(call, { ...result, calls: [...trail.calls, call] });
      if (name === 'useMemo') return follow(call, result);
      if (name === 'useCallback') return follow(call, trail);
      if (name === 'map' || name === 'from') return follow(call, within(result, { kind: 'array' }));
    }
    const root = rootRenderedBy(cx, call);
    const child = root && asChild(trail, 0, true);
    return [child ? { ...child, root } : { ...trail, handlers: [...trail.handlers, call] }];
  }

  function follow(expression: Node, before: Trail): Trail[] {
    const node = outermost(expression);
    if (stepsLeft-- <= 0 || before.visited.includes(node)) return [before];
    const trail = { ...before, visited: [...before.visited, node] };
    const { parent } = node;
    if (isReturned(node)) {
      const fn = enclosingFunction(node);
      return fn ? outOf(fn, node, trail) : [trail];
    }
    if (isAccess(parent) && parent.expression === node) {
      const [outer, ...containers] = trail.containers;
      const key = accessedKey(parent);
      if (!outer || outer.kind === 'function') return [trail];
      if (outer.kind === 'array' && key !== undefined && Number.isNaN(Number(key)))
        return key === 'length' ? [] : [trail];
      const isAnother = key !== undefined && outer.key !== undefined && key !== outer.key;
      return isAnother
        ? []
        : follow(parent, { ...trail, containers, hasStandIn: trail.hasStandIn || key === undefined });
    }
    switch (parent.kind) {
      case 'JsxExpression':
        return follow(parent, trail);
      case 'ConditionalExpression':
        if (parent.condition === node) return [];
        return follow(parent, beside(trail, [parent.whenTrue === node ? parent.whenFalse : parent.whenTrue]));
      case 'BinaryExpression': {
        if (parent.operator === '&&') return parent.left === node ? [] : follow(parent, trail);
        if (isLogical(parent))
          return follow(parent, beside(trail, [parent.left === node ? parent.right : parent.left]));
        const target = unwrap(parent.left);
        if (!isAssignment(parent)) return parent.operator === ',' ? follow(parent, trail) : [];
        return throughVariable(target.kind === 'Identifier' ? bindingOf(target) : undefined, trail);
      }
      case 'VariableDeclaration':
        return throughVariable(bindingDeclaredBy(parent), trail);
      case 'JsxElement':
      case 'JsxFragment':
        return amongChildren(parent, node, trail);
      case 'JsxAttribute':
        return throughProp(parent.parent.parent as JsxOpening, parent.name.source, trail);
      case 'ArrayLiteralExpression': {
        const isShifted = parent.elements.some(({ kind }) => kind === 'SpreadElement');
        const key = isShifted ? undefined : String(parent.elements.indexOf(node));
        return follow(parent, within(trail, { kind: 'array', key }));
      }
      case 'PropertyAssignment':
      case 'ShorthandPropertyAssignment':
        return follow(parent.parent, within(trail, { kind: 'object', key: keyOf(parent.name) }));
      case 'CallExpression':
        return intoCall(parent, node, trail);
      default:
        return onlyTests(parent) ? [] : [trail];
    }
  }

  const start = { hasStandIn: false, calls: [], handlers: [], containers: [], visited: [] };
  return follow(nodeOfElement(element), { ...start, levels: [{ label: undefined, element }] });
}

/** Whether two placements may be one place, if their keys are equal. */
export function mayCoincide(a: Placement, b: Placement): boolean {
  const agrees = ({ label }: Level, index: number): boolean => {
    const other = b.levels[index];
    if (!other || other.label === label) return true;
    return !other.element && !a.levels[index]!.element && [label, other.label].includes(ANY_POSITION);
  };
  if (!a.levels.every(agrees)) return false;
  if (a.root && b.root) return a.root === b.root && a.levels.length === b.levels.length;
  return [a, b].every(({ root, hasStandIn }) => !root || hasStandIn);
}
