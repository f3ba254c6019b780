// Where a variable's value ends up, past aliases, and past the tuple or object in which a factory hands it out.
//
//   const [Menu, useMenu] = createStrictContext();  // followed: each name goes on to its own uses
//   register(createStrictContext());                // not followed, so the search is incomplete
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { incomplete, searched } from '../core/search.ts';
import type { Incomplete, Search } from '../core/search.ts';
import { enclosingFunction, isReturned } from '../syntax/functions.ts';
import { isArrayOrObject } from '../syntax/kinds.ts';
import { accessedKey, callOf, destructuredKey, isAccess, keyOf, outermost } from '../syntax/nodes.ts';
import type { Access, Call } from '../syntax/nodes.ts';
import { bindingDeclaredBy, isReassigned } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { mayMention } from '../syntax/search.ts';
import { usersOutside } from './outside-users.ts';
import { usesOf } from './uses.ts';

export interface Reached {
  /** Each stands for the value, and does something with it other than pass it to another name. */
  readonly expressions: readonly Node[];
  readonly isExported: boolean;
  /** Why code outside the program may reach it too, if it may. */
  readonly outside?: Incomplete;
}

export interface Route {
  /** For a variable of a factory: the one call whose result is followed. */
  readonly madeAt?: Call;
  /** A member that counts as the value itself. */
  readonly sameAs?: string;
}

const isIndex = (key: string): boolean => /^\d+$/.test(key);
const MAX_NESTING = 4;

class Tracer {
  readonly reached = {
    expressions: [] as Node[],
    isExported: false,
    outside: undefined as Incomplete | undefined,
  };
  gap: Incomplete | undefined;
  private readonly seen = new Set<string>();

  constructor(
    private readonly cx: Analysis,
    private readonly start: Binding,
    private readonly route: Route,
  ) {}

  private lose(at: Node): void {
    this.gap ??= incomplete('it is handed on as a value', at);
  }

  /** `keys` lead from the variable to the value. */
  variable(binding: Binding, keys: readonly string[]): void {
    const { cx, reached } = this;
    const id = JSON.stringify([binding.scope.file.path, binding.identifier.pos, keys]);
    if (this.gap || this.seen.has(id)) return;
    this.seen.add(id);
    if (
      isReassigned(binding) ||
      keys.length > MAX_NESTING ||
      (binding.scope.kind !== 'SourceFile' && !binding.owner)
    )
      return this.lose(binding.identifier);
    const uses = usesOf(cx, binding);
    if (!uses.isComplete) return void (this.gap ??= uses);
    reached.isExported ||= uses.found.exportedAs.size > 0;
    reached.outside ??= usersOutside(cx, binding, uses.found.exportedAs);
    for (const use of uses.found.expressions) this.expression(use, keys);
  }

  private pattern(declaration: Node, keys: readonly string[]): void {
    const binding = bindingDeclaredBy(declaration);
    if (binding) return this.variable(binding, keys);
    for (const element of declaration.name!.children.filter((each) => each.kind === 'BindingElement')) {
      const key = element.dotDotDotToken ? undefined : destructuredKey(element);
      if (key === undefined || (keys.length === 0 && key !== this.route.sameAs)) this.lose(element);
      else if (key === (keys[0] ?? key)) this.pattern(element, keys.slice(1));
    }
  }

  private member(access: Access, keys: readonly string[]): void {
    const [key, wanted] = [accessedKey(access), keys[0]!];
    if (key === wanted) return this.expression(access, keys.slice(1));
    // An array's methods, and any that reads `this`, can hand out the other members.
    const isOther = key !== undefined && isIndex(key) === isIndex(wanted);
    if (!isOther || (callOf(access) && mayMention(this.start.scope, 'this'))) this.lose(access);
  }

  private expression(expression: Node, keys: readonly string[]): void {
    const node = outermost(expression);
    const { parent } = node;
    const { madeAt, sameAs } = this.route;
    const isInFactory = madeAt !== undefined && enclosingFunction(node) === this.start.owner;
    const key = isInFactory ? keyInLiteral(node) : undefined;
    if (parent.kind === 'VariableDeclaration') this.pattern(parent, keys);
    else if (key !== undefined)
      this.expression(isArrayOrObject(parent) ? parent : parent.parent, [key, ...keys]);
    else if (isInFactory && isReturned(node)) this.expression(madeAt, keys);
    else if (keys.length > 0 && isAccess(parent) && parent.expression === node) this.member(parent, keys);
    else if (keys.length > 0) this.lose(node);
    else if (sameAs !== undefined && isAccess(parent) && accessedKey(parent) === sameAs)
      this.expression(parent, keys);
    else this.reached.expressions.push(node);
  }
}

/** The key under which an array or object literal holds an expression. */
function keyInLiteral(node: Node): string | undefined {
  const { parent } = node;
  if (parent.kind === 'PropertyAssignment' || parent.kind === 'ShorthandPropertyAssignment')
    return keyOf(parent.name);
  const isAligned =
    parent.kind === 'ArrayLiteralExpression' && parent.elements.every(({ kind }) => kind !== 'SpreadElement');
  return isAligned ? String(parent.elements.indexOf(node)) : undefined;
}

export function placesReachedBy(cx: Analysis, binding: Binding, route: Route = {}): Search<Reached> {
  const tracer = new Tracer(cx, binding, route);
  tracer.variable(binding, []);
  return searched(tracer.reached, tracer.gap);
}
