// What React Compiler 1.0 does to a function, and what it needs from the memos in it.
import path from 'node:path';
import { isInstalled } from '@stable-hooks/compiler';
import type { Node } from '@stable-hooks/compiler';
import { query } from './analysis.ts';
import type { Analysis } from './analysis.ts';
import { calleeOf } from './hooks/callee.ts';
import { dependsOn, packageOf, packagesAround } from './packages.ts';
import { calledName, callsUnder, isComponent, isHookName, nameOf } from './syntax/functions.ts';
import type { FunctionNode } from './syntax/functions.ts';
import { keyOf, unwrap } from './syntax/nodes.ts';
import { capturedReads } from './syntax/reads.ts';
import { isReassigned, variableOf } from './syntax/scope.ts';
import type { Binding } from './syntax/scope.ts';

const COMPILER_PACKAGES = ['babel-plugin-react-compiler', 'react-compiler-runtime'];

export const usesReactCompiler = query(
  (cx, file: string): boolean => {
    const { reactCompiler } = cx.settings;
    if (reactCompiler === false || isInstalled(file)) return false;
    const owner = packageOf(cx, file);
    return (
      reactCompiler === true ||
      (owner !== undefined && COMPILER_PACKAGES.some((name) => dependsOn(owner, name)))
    );
  },
  () => false,
);

/** Also if it is only the root of a workspace that depends on the compiler, and so may build this file with it. */
export function mayUseReactCompiler(cx: Analysis, file: string): boolean {
  const { reactCompiler } = cx.settings;
  if (reactCompiler !== 'auto') return reactCompiler;
  return packagesAround(cx, path.posix.dirname(file)).some((each) =>
    COMPILER_PACKAGES.some((name) => dependsOn(each, name)),
  );
}

function optsOut(block: Node | undefined): boolean {
  const statements = block?.kind === 'Block' || block?.kind === 'SourceFile' ? block.statements : [];
  return statements
    .slice(0, 3)
    .some((each) => each.kind === 'ExpressionStatement' && keyOf(each.expression) === 'use no memo');
}

/** Whether the compiler tries this function. */
export function isCompilerTarget(cx: Analysis, fn: FunctionNode | undefined): fn is FunctionNode {
  if (!fn || !usesReactCompiler(cx, fn.file.path)) return false;
  return (isHookName(nameOf(fn)) || isComponent(fn)) && !optsOut(fn.body) && !optsOut(fn.file.root);
}

/** It gives up on a function in which one of React's rules is suppressed. */
export const isCompiled = query(
  (cx, fn: FunctionNode | undefined): boolean =>
    isCompilerTarget(cx, fn) &&
    !/eslint-disable[^\n]*react-hooks\/(exhaustive-deps|rules-of-hooks)/.test(fn.source),
  () => false,
);

/** Whether the compiler, which sees one file, can tell that a variable never changes. */
export const compilerKnowsStable = query(
  (cx, binding: Binding): boolean => {
    const [declaration] = binding.declarations;
    const variable = variableOf(declaration);
    const code =
      variable.kind === 'VariableDeclaration'
        ? variable.initializer && unwrap(variable.initializer)
        : variable;
    if (!code || binding.kind === 'parameter' || isReassigned(binding)) return false;

    const hook = code.kind === 'CallExpression' ? calleeOf(cx, code.expression).react?.name : undefined;
    if (hook === 'useRef') return declaration === variable;
    if (hook && /^use(State|Reducer|Transition|ActionState)$/.test(hook)) {
      const [state, setter] =
        declaration.parent.kind === 'ArrayBindingPattern' ? declaration.parent.elements : [];
      // After a hole, as in `[, setter]`, it loses count.
      return setter === declaration && state?.kind === 'BindingElement';
    }
    const callsHook = callsUnder(code)
      .map((call) => calledName(call.expression))
      .some((name) => isHookName(name) && name !== 'useMemo' && name !== 'useCallback');
    return (
      !callsHook &&
      capturedReads(code, binding.owner!).every(
        (read) => read.binding === binding || compilerKnowsStable(cx, read.binding),
      )
    );
  },
  () => false,
);
