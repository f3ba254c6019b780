// The keys of an object that goes into a store: a first state, an update or a middleware's options.
//
//   set((state) => ({ ...state, ...DEFAULTS, on: true }));  // the state itself, the keys of DEFAULTS, and `on`
//   set({ [name]: value, ...response });                    // two entries that may have any key
import type { Node, NodeOf } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { declarationsNamedBy } from '../../program/callee.ts';
import { allUsesOf } from '../../program/outside-users.ts';
import { rivalsOf } from '../../program/rivals.ts';
import { resultsOf } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { contains, destructuredKey, isUndefined, keyOf, unwrap } from '../../syntax/nodes.ts';
import type { Call, Identifier } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, initializerOf, isReassigned } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { hazardsAround } from '../mutation/mutations-and-escapes.ts';
import type { Hazard } from '../mutation/mutations-and-escapes.ts';
import { functionBehind } from './store.ts';

export type Entry = { readonly at: Node } & (
  | { readonly kind: 'member'; readonly key: string; readonly isSure: boolean }
  /** The members that the store has, or once had. */
  | { readonly kind: 'state'; readonly except: readonly (string | undefined)[] }
  | { readonly kind: 'nothing' | 'unknown' }
);

interface Scope {
  /** The parameters that are given the store's state. */
  readonly states: readonly Node[];
  /** The functions that are being read, outermost first. */
  readonly functions: readonly FunctionNode[];
  /** The innermost of them, if it has a name by which other code can call it too. */
  readonly shared?: FunctionNode;
  readonly isSure: boolean;
  readonly depth: number;
}

const TOP: Scope = { states: [], functions: [], isSure: true, depth: 0 };
const MAX_DEPTH = 20;
const MAX_STEPS = 20_000;

/** The expression or function that a property of an object literal holds. */
export function heldBy(property: Node): Node {
  if (property.kind === 'ShorthandPropertyAssignment') return property.name;
  return property.kind === 'PropertyAssignment' ? unwrap(property.initializer) : property;
}

export class EntryReader {
  private readonly constants = new Set<Binding>();
  private readonly understood = new Set<Node>();
  private stepsLeft = MAX_STEPS;

  /** `snapshots` are the calls that are known to return the store's state. */
  constructor(
    private readonly cx: Analysis,
    private readonly snapshots: ReadonlySet<Node> = new Set(),
  ) {}

  of(expression: Node, outer = TOP): Entry[] {
    const node = unwrap(expression);
    const scope = { ...outer, depth: outer.depth + 1 };
    if (scope.depth > MAX_DEPTH || this.stepsLeft-- <= 0) return [{ kind: 'unknown', at: node }];
    if (isUndefined(node) || node.kind === 'NullKeyword') return [{ kind: 'nothing', at: node }];
    const maybe = { ...scope, isSure: false };
    switch (node.kind) {
      case 'ObjectLiteralExpression':
        return node.properties.flatMap((each) => this.ofProperty(each, scope));
      case 'ConditionalExpression':
        return [...this.of(node.whenTrue, maybe), ...this.of(node.whenFalse, maybe)];
      case 'BinaryExpression':
        if (node.operator !== '&&') break;
        return [{ kind: 'nothing', at: node.left }, ...this.of(node.right, maybe)];
      case 'Identifier':
        return this.ofName(node, scope);
      case 'CallExpression':
        return this.ofCall(node, scope);
    }
    return [{ kind: 'unknown', at: node }];
  }

  /** What a function returns when `states`, which are among its parameters, are given the store's state. */
  ofResults(fn: FunctionNode, site: Node, states: readonly Node[], outer = TOP): Entry[] {
    if (fn.asteriskToken || fn.hasModifier('Async') || outer.functions.includes(fn))
      return [{ kind: 'unknown', at: site }];
    const results = resultsOf(fn);
    const scope: Scope = {
      ...outer,
      states: [...outer.states, ...states],
      functions: [...outer.functions, fn],
      shared: contains(site, fn) ? outer.shared : fn,
      isSure: outer.isSure && results.length === 1,
    };
    return results.flatMap((result) => (result ? this.of(result, scope) : [{ kind: 'nothing', at: fn }]));
  }

  /** What other code does with the constants that were read on the way. Ask once all is read. */
  hazards(): Hazard[] {
    return [...this.constants].flatMap((binding): Hazard[] => {
      const uses = allUsesOf(this.cx, binding);
      if (!uses.isComplete) return [{ kind: 'escape', keys: [], at: binding.identifier }];
      return uses.found
        .filter((use) => !this.understood.has(use) && use.parent.kind !== 'TypeQuery')
        .flatMap((use) => hazardsAround(this.cx, use));
    });
  }

  private ofProperty(property: Node, scope: Scope): Entry[] {
    if (property.kind === 'SpreadAssignment')
      return this.of(property.expression, scope).filter(({ kind }) => kind !== 'nothing');
    const key = keyOf(property.name);
    return key === undefined || key === '__proto__'
      ? [{ kind: 'unknown', at: property }]
      : [{ kind: 'member', key, at: property, isSure: scope.isSure }];
  }

  private ofName(name: Identifier, scope: Scope): Entry[] {
    const [declaration, ...others] = bindingOf(name) ? declarationsNamedBy(this.cx, name) : [];
    const binding = declaration && others.length === 0 ? bindingDeclaredBy(declaration) : undefined;
    if (!declaration || !binding || isReassigned(binding) || rivalsOf(this.cx, name).length > 0)
      return [{ kind: 'unknown', at: name }];
    if (scope.states.includes(declaration)) return [{ kind: 'state', except: [], at: name }];
    const initializer = initializerOf(binding);
    const entries = initializer ? this.of(initializer, scope) : this.ofRest(declaration, scope);
    if (!entries) return [{ kind: 'unknown', at: name }];
    const isState = initializer && this.snapshots.has(unwrap(initializer));
    if (!isState) this.constants.add(binding);
    // A function with other callers hands an outer constant to them too.
    if (!scope.shared || contains(scope.shared, declaration) || name.parent.kind === 'SpreadAssignment')
      this.understood.add(name);
    return entries;
  }

  /** `rest` in `({ actions, ...rest }) => rest`. */
  private ofRest(element: Node, scope: Scope): Entry[] | undefined {
    if (element.kind !== 'BindingElement' || !element.dotDotDotToken) return undefined;
    const pattern = element.parent as NodeOf<'ObjectBindingPattern'>;
    const owner = pattern.parent;
    const isOfState =
      scope.states.includes(owner) ||
      (owner.kind === 'VariableDeclaration' && owner.initializer && this.isState(owner.initializer, scope));
    const except = pattern.elements.flatMap((each) =>
      each.kind === 'BindingElement' && each !== element ? [destructuredKey(each)] : [],
    );
    return isOfState ? [{ kind: 'state', except, at: element }] : undefined;
  }

  private isState(expression: Node, scope: Scope): boolean {
    const node = unwrap(expression);
    if (node.kind !== 'Identifier') return !scope.shared && this.snapshots.has(node);
    const binding = bindingOf(node);
    return binding !== undefined && !isReassigned(binding) && scope.states.includes(binding.declarations[0]);
  }

  private ofCall(call: Call, scope: Scope): Entry[] {
    if (this.isState(call, scope)) return [{ kind: 'state', except: [], at: call }];
    const fn = functionBehind(this.cx, call.expression);
    if (!fn) return [{ kind: 'unknown', at: call }];
    const isPlaced = call.arguments.every(({ kind }) => kind !== 'SpreadElement');
    const states = fn.parameters.filter((parameter, index) => {
      const argument = call.arguments[index];
      return isPlaced && !parameter.dotDotDotToken && argument && this.isState(argument, scope);
    });
    return this.ofResults(fn, call, states, scope);
  }
}
