// Components that run on the server. No render in the browser runs them again, so what they make stays the same.
//
//   async function Page() { … }  // one, as is a page or layout of Next's `app/` with no 'use client'
//   function Page() { use…() }   // none
import type { SourceFile } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import { calledName, callsIn } from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { keyOf } from '../syntax/nodes.ts';
import { renderingFunctionOf } from '../syntax/render-time.ts';
import { dependsOn, packageOf } from './packages.ts';
import { callersInSightOf } from './uses-in-sight.ts';

const NEXT_ENTRY = /\/app\/(.*\/)?(page|layout|template|default|loading|not-found)\.[jt]sx?$/;

function hasDirective({ root }: SourceFile, directive: string): boolean {
  const [first] = root.statements;
  return first?.kind === 'ExpressionStatement' && keyOf(first.expression) === directive;
}

export const isServerComponent = sharedQuery(
  (cx, fn: FunctionNode): boolean => {
    const { file } = fn;
    if (
      hasDirective(file, 'use client') ||
      callsIn(fn).some(({ expression }) =>
        /^use(State|Effect|Context|Ref|Reducer)$/.test(calledName(expression) ?? ''),
      )
    )
      return false;
    if (fn.hasModifier('Async')) return true;
    if (
      file.root.statements.some(
        (each) => each.kind === 'ImportDeclaration' && keyOf(each.moduleSpecifier) === 'server-only',
      )
    )
      return true;
    const owner = packageOf(cx, file.path);
    if (!owner || !dependsOn(owner, 'next')) return false;
    if (NEXT_ENTRY.test(file.path)) return true;
    const parents = callersInSightOf(cx, fn).sites.map((site) => renderingFunctionOf(site));
    return parents.length > 0 && parents.every((parent) => parent && isServerComponent(cx, parent));
  },
  () => false,
);
