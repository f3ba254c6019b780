// Follows a store, and its `set` and `get`, to everything that is done with them.
//
//   create((...all) => ({ ...lampSlice(...all) }));  // followed into the slice
//   create((set) => ({ light: debounce(set) }));     // `set` is lost, so the search is incomplete
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { incomplete, searched } from '../../core/search.ts';
import type { Incomplete, Search } from '../../core/search.ts';
import { allUsesOf } from '../../program/outside-users.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { accessedKey, callOf, destructuredKey, isAccess, outermost, writerOf } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingDeclaredBy } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { mentionsName } from '../../syntax/search.ts';
import { functionBehind, isUseStore } from './store.ts';

export interface StoreUsers {
  /** Calls of `set` and `setState`. */
  readonly updates: Call[];
  /** Calls of `get`, `getState` and `getInitialState`. */
  readonly snapshots: Set<Node>;
  /** Calls of the store's hook. */
  readonly reads: { readonly call: Call; readonly selector?: Node }[];
  /** Functions that are called with the state. */
  readonly listeners: Node[];
  /** Some helper is given different things at different calls, so its `get` may be another store's. */
  isMixed: boolean;
}

/** `all` is the list of a creator's three arguments. `harmless` cannot reach the state. */
type Role = 'store' | 'set' | 'get' | 'all' | 'subscribe' | 'persist' | 'harmless';

const CREATOR_PARAMETERS = ['set', 'get', 'store'] as const;
const rolesOf = (roles: Record<string, Role>): ReadonlyMap<string, Role> => new Map(Object.entries(roles));
const MEMBERS: Partial<Record<Role, ReadonlyMap<string, Role>>> = {
  store: rolesOf({
    setState: 'set',
    getState: 'get',
    getInitialState: 'get',
    subscribe: 'subscribe',
    persist: 'persist',
    destroy: 'harmless',
    devtools: 'harmless',
  }),
  persist: rolesOf({
    onHydrate: 'subscribe',
    onFinishHydration: 'subscribe',
    rehydrate: 'harmless',
    hasHydrated: 'harmless',
    clearStorage: 'harmless',
  }),
};

class Tracer {
  readonly users: StoreUsers = {
    updates: [],
    snapshots: new Set(),
    reads: [],
    listeners: [],
    isMixed: false,
  };
  gap: Incomplete | undefined;
  private readonly roles = new Map<Binding, Set<Role>>();
  /** For each helper, what each of its calls passes. */
  private readonly passed = new Map<FunctionNode, Map<Call, Set<string>>>();

  constructor(private readonly cx: Analysis) {}

  private lose(role: Role, at: Node): void {
    // Whoever has only these can read the state, and not set it.
    if (role === 'get' || role === 'subscribe' || role === 'harmless') return;
    this.gap ??= incomplete(
      `${role === 'set' ? "'set'" : 'the store'} is handed to code that is not followed`,
      at,
    );
  }

  variable(binding: Binding, role: Role): void {
    const known = this.roles.get(binding) ?? new Set<Role>();
    if (known.has(role)) return;
    this.roles.set(binding, known.add(role));
    const uses = allUsesOf(this.cx, binding);
    if (!uses.isComplete) this.gap ??= uses;
    else for (const use of uses.found) this.expression(use, role);
  }

  creator(fn: FunctionNode): void {
    const [first] = fn.parameters;
    if (first?.dotDotDotToken && first.name.kind === 'Identifier') return this.pattern(first, 'all');
    CREATOR_PARAMETERS.forEach((role, index) => this.parameter(fn, index, role));
  }

  private parameter(fn: FunctionNode, index: number, role: Role): void {
    const isShifted = fn.parameters
      .slice(0, index + 1)
      .some((each) => each.dotDotDotToken || each.name.source === 'this');
    if (isShifted || mentionsName(fn, 'arguments')) this.lose(role, fn);
    else if (fn.parameters[index]) this.pattern(fn.parameters[index], role);
  }

  private pattern(declaration: Node, role: Role): void {
    const binding = bindingDeclaredBy(declaration);
    if (binding) return this.variable(binding, role);
    for (const element of declaration.name!.children.filter((each) => each.kind === 'BindingElement')) {
      const inner = element.dotDotDotToken ? undefined : MEMBERS[role]?.get(destructuredKey(element) ?? '');
      if (inner) this.pattern(element, inner);
      else this.lose(role, element);
    }
  }

  private called(call: Call, role: Role): void {
    const { users } = this;
    if (role === 'set') users.updates.push(call);
    else if (role === 'get') users.snapshots.add(call);
    else if (role === 'store') users.reads.push({ call, selector: call.arguments[0] });
    else if (role === 'subscribe') users.listeners.push(...call.arguments);
  }

  private argument(call: Call, argument: Node, role: Role): void {
    const index = call.arguments.indexOf(argument);
    if (role === 'store' && index === 0 && isUseStore(this.cx, call))
      return void this.users.reads.push({ call, selector: call.arguments[1] });
    const isPlaced = call.arguments.slice(0, index).every(({ kind }) => kind !== 'SpreadElement');
    const fn = isPlaced ? functionBehind(this.cx, call.expression) : undefined;
    if (!fn || (role === 'all' && index > 0)) return this.lose(role, argument);
    const calls = this.passed.get(fn) ?? new Map<Call, Set<string>>();
    this.passed.set(fn, calls.set(call, (calls.get(call) ?? new Set<string>()).add(`${index} ${role}`)));
    if (role === 'all') this.creator(fn);
    else this.parameter(fn, index, role);
  }

  private expression(expression: Node, role: Role): void {
    const node = outermost(expression);
    const { parent } = node;
    const call = callOf(node);
    if (writerOf(node)) this.gap ??= incomplete('a part of the store is overwritten', node);
    else if (role === 'all') {
      if (parent.kind === 'SpreadElement' && parent.parent.kind === 'CallExpression')
        this.argument(parent.parent, parent, role);
      else this.lose(role, node);
    } else if (call) this.called(call, role);
    else if (parent.kind === 'CallExpression') this.argument(parent, node, role);
    else if (parent.kind === 'VariableDeclaration') this.pattern(parent, role);
    else if (isAccess(parent) && parent.expression === node) {
      const inner = MEMBERS[role]?.get(accessedKey(parent) ?? '');
      if (inner) this.expression(parent, inner);
      else this.lose(role, parent);
    } else if (parent.kind !== 'TypeQuery' && parent.kind !== 'QualifiedName') this.lose(role, node);
  }

  get isMixed(): boolean {
    return [...this.passed.values()].some(
      (calls) => new Set([...calls.values()].map((roles) => [...roles].sort().join())).size > 1,
    );
  }
}

export function usersOfStore(cx: Analysis, store: Binding, creator: FunctionNode): Search<StoreUsers> {
  const tracer = new Tracer(cx);
  tracer.creator(creator);
  tracer.variable(store, 'store');
  return searched({ ...tracer.users, isMixed: tracer.isMixed }, tracer.gap);
}
