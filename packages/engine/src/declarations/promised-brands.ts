// Brands that a caller or a provider must honour: in parameters, props and contexts.
//
//   function Row(props: { id: Stable<number> })   // each parent promises `id`
//   function Row(props: { id?: Stable<number> })  // none does
import type { Node, NodeOf } from '@stable-hooks/compiler';
import { query } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { calleeOf, declarationsNamedBy } from '../program/callee.ts';
import { expand, inside, instantiates, signaturesOf, written } from '../program/written-type.ts';
import type { Written } from '../program/written-type.ts';
import {
  calledName,
  componentWrapperOf,
  holderOf,
  isComponent,
  isFunction,
  isHookName,
  nameOf,
} from '../syntax/functions.ts';
import type { FunctionNode, SignatureNode } from '../syntax/functions.ts';
import { isNullishType } from '../syntax/kinds.ts';
import { destructuredKey, unwrap } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingDeclaredBy, isReassigned } from '../syntax/scope.ts';
import { usesBrand, writtenBrands } from './brand.ts';
import type { Brands } from './brand.ts';

export function parameterType(signature: Written<SignatureNode>, index: number): Written | undefined {
  const parameter = signature.node.parameters[index];
  return parameter?.type && !parameter.questionToken && !parameter.dotDotDotToken
    ? inside(signature, parameter.type)
    : undefined;
}

/** A parameter's type may also be written on the variable, as in `FC<Props>`, or on `forwardRef<Ref, Props>`. */
function writtenParameterType(cx: Analysis, fn: FunctionNode, index: number): Written | undefined {
  if (fn.parameters[index]?.type) {
    // Callers of an overloaded function see the overloads, and never this type.
    const isOverloaded =
      fn.kind === 'FunctionDeclaration' &&
      (bindingDeclaredBy(fn)?.declarations.filter(isFunction).length ?? 1) > 1;
    return isOverloaded ? undefined : parameterType(written(fn), index);
  }
  const wrapper = componentWrapperOf(fn);
  const props = wrapper?.typeArguments[calledName(wrapper.expression) === 'forwardRef' ? 1 : 0];
  if (props) return index === 0 ? written(props) : undefined;
  const holder = holderOf(fn);
  const signatures =
    holder.kind === 'VariableDeclaration' && holder.type ? signaturesOf(cx, written(holder.type)) : [];
  return signatures.length === 1 ? parameterType(signatures[0]!, index) : undefined;
}

export const promisedBrands = query(
  (cx, parameter: Node): Brands | undefined => {
    const fn = parameter.parent;
    if (!usesBrand(cx) || !isFunction(fn)) return undefined;
    // Only the callers of components and hooks are checked.
    const name = nameOf(fn);
    if (name !== undefined && !isHookName(name) && !isComponent(fn)) return undefined;
    return writtenBrands(cx, writtenParameterType(cx, fn, fn.parameters.indexOf(parameter as never)), fn);
  },
  () => undefined,
);

export type Context = NodeOf<'VariableDeclaration'>;

/** The variable that holds a context, past imports, aliases and `.Provider`. */
export const contextCreatedBy = query(
  (cx, expression: Node): Context | undefined => {
    const node = unwrap(expression);
    const whole =
      node.kind === 'PropertyAccessExpression' && /^(Provider|Consumer)$/.test(node.name.text)
        ? contextCreatedBy(cx, node.expression)
        : undefined;
    if (whole) return whole;
    const declaration = declarationsNamedBy(cx, expression).find((each) => !each.isType);
    if (declaration?.kind === 'BindingElement' && destructuredKey(declaration) === 'Provider') {
      const source = declaration.parent.parent;
      return source.kind === 'VariableDeclaration' && source.initializer
        ? contextCreatedBy(cx, source.initializer)
        : undefined;
    }
    const binding = declaration && bindingDeclaredBy(declaration);
    if (declaration?.kind !== 'VariableDeclaration' || !binding || isReassigned(binding)) return undefined;
    if (!declaration.initializer)
      return declaration.type && instantiates(declaration.type, 'Context') ? declaration : undefined;
    return creationOf(cx, declaration) ? declaration : contextCreatedBy(cx, declaration.initializer);
  },
  () => undefined,
);

export function creationOf(cx: Analysis, { initializer }: Context): Call | undefined {
  const call = initializer && unwrap(initializer);
  return call?.kind === 'CallExpression' && calleeOf(cx, call.expression).react?.name === 'createContext'
    ? call
    : undefined;
}

export const contextBrands = query(
  (cx, context: Context): Brands | undefined => {
    const { type } = context;
    const annotated =
      type?.kind === 'TypeReference' || type?.kind === 'ImportType' ? type.typeArguments[0] : undefined;
    const value = annotated ?? creationOf(cx, context)?.typeArguments[0];
    const [whole, ...others] = value && usesBrand(cx) ? expand(cx, written(value)) : [];
    // `null` only says that there is no provider. `Stable<T>` is a union too, with no `null` of its own.
    const present =
      whole?.node.kind === 'UnionType' && others.length === 0
        ? whole.node.types.filter((each) => !isNullishType(each))
        : [];
    return writtenBrands(
      cx,
      present.length === 1 ? inside(whole!, present[0]!) : value && written(value),
      context,
    );
  },
  () => undefined,
);
