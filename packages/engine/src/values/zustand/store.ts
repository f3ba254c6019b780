// Which expressions are zustand's own functions, and which are stores.
//
//   const useLamp = create<Lamp>()(devtools(lamp));  // a store
//   const makeLamp = () => create(lamp);             // not one: each call makes another
import type { Node, NodeOf } from '@stable-hooks/compiler';
import satisfies from 'semver/functions/satisfies.js';
import { sharedQuery } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { writtenBrands } from '../../declarations/brand.ts';
import type { Brands } from '../../declarations/brand.ts';
import { calleeOf, implementationOf } from '../../program/callee.ts';
import { packageOf } from '../../program/packages.ts';
import { written } from '../../program/written-type.ts';
import { isFunction, resultsOf } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { importedBy } from '../../syntax/imports.ts';
import { keyOf, unwrap } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { bindingDeclaredBy, initializerOf } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';

const VERSIONS = '^4.0.0 || ^5.0.0';
const FOLDER = '/node_modules/zustand/';

export interface Store {
  readonly binding: Binding;
  /** The function that makes the first state, inside its middleware. */
  readonly creator: Node;
  readonly stateType?: Node;
}

export const usesZustand = sharedQuery(
  ({ project }): boolean => project.paths().some((path) => path.includes(FOLDER)),
  () => false,
);

/** The name under which zustand declares what an expression names. */
export function zustandNameOf(cx: Analysis, expression: Node): string | undefined {
  const node = unwrap(expression);
  const callee = node.kind === 'Identifier' || importedBy(node) ? calleeOf(cx, node) : undefined;
  const holder = callee?.candidates ? undefined : callee?.links.at(-1)?.holder;
  if (!holder?.file.path.includes(FOLDER)) return undefined;
  if (!satisfies(packageOf(cx, holder.file.path)?.manifest.version ?? '', VERSIONS)) return undefined;
  // Version 4 declares its default exports apart.
  return /^Create(Store)?$/.test(holder.type?.source ?? '') ? 'create' : keyOf(holder.name);
}

export function isUseStore(cx: Analysis, { expression }: Call): boolean {
  return /^useStore(WithEqualityFn)?$/.test(zustandNameOf(cx, expression) ?? '');
}

/** The store that a module's constant is declared as. */
export const storeDeclaredBy = sharedQuery(
  (cx, declaration: NodeOf<'VariableDeclaration'>): Store | undefined => {
    const binding = bindingDeclaredBy(declaration);
    const initializer = binding?.scope.kind === 'SourceFile' ? initializerOf(binding) : undefined;
    const call = initializer && unwrap(initializer);
    if (!binding || call?.kind !== 'CallExpression' || !call.arguments[0]) return undefined;
    const callee = unwrap(call.expression);
    const typed = callee.kind === 'CallExpression' && callee.arguments.length === 0 ? callee : call;
    return /^create(WithEqualityFn)?$/.test(zustandNameOf(cx, typed.expression) ?? '')
      ? { binding, creator: call.arguments[0], stateType: typed.typeArguments[0] }
      : undefined;
  },
  () => undefined,
);

/** The store that an expression names, past imports and aliases. */
export function storeNamedBy(cx: Analysis, expression: Node): Store | undefined {
  const { links, candidates } = calleeOf(cx, expression);
  const holder = candidates ? undefined : links.at(-1)?.holder;
  return holder?.kind === 'VariableDeclaration' ? storeDeclaredBy(cx, holder) : undefined;
}

export function brandsOfStore(cx: Analysis, { stateType, binding }: Store): Brands | undefined {
  return writtenBrands(cx, stateType && written(stateType), binding.identifier);
}

/** The function that an expression is, or that a call such as `createSlice(options)` always returns. */
export function functionBehind(cx: Analysis, expression: Node): FunctionNode | undefined {
  const node = unwrap(expression);
  if (node.kind !== 'CallExpression') return implementationOf(cx, node);
  const maker = implementationOf(cx, node.expression);
  const [result, ...others] = maker ? resultsOf(maker) : [];
  const made = result && others.length === 0 ? unwrap(result) : undefined;
  return made && isFunction(made) ? made : undefined;
}

/** The selector inside `useShallow(…)`. */
export function shallowSelectorIn(cx: Analysis, selector: Node): Node | undefined {
  const node = unwrap(selector);
  return node.kind === 'CallExpression' && zustandNameOf(cx, node.expression) === 'useShallow'
    ? node.arguments[0]
    : undefined;
}
