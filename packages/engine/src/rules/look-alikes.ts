// Calls that are not named like hooks, and may take a callback and its dependencies all the same.
//
//   watch(() => log(id), [id]);  // looks the part
//   watch(id);                   // does not
import type { SourceFile } from '@stable-hooks/compiler';
import { perObject } from '../core/memo.ts';
import { functionBehind } from '../declarations/wrappers.ts';
import { callsNamed } from '../syntax/calls.ts';
import { calledName, isHookName } from '../syntax/functions.ts';
import { importedBy } from '../syntax/imports.ts';
import type { Call } from '../syntax/nodes.ts';

/** Resolving every callee would load half of the program, so a call that is not named like a hook must look the part. */
export const lookAlikesIn = perObject((file: SourceFile): Call[] => {
  const hasCallback = (call: Call): boolean =>
    calledName(call.expression) !== undefined && call.arguments.some(functionBehind);
  const { text } = file;
  const endsInArray = (end: number): boolean => {
    let last = end - 2;
    while (/[\s,]/.test(text[last] ?? '')) last--;
    return text[last] === ']';
  };
  const withArray = file.nodesEnding('CallExpression', endsInArray);
  const isRenamedHook = (call: Call): boolean => isHookName(importedBy(call.expression)?.name);
  return [
    ...callsNamed(file, /effect/gi).filter(hasCallback),
    ...withArray.filter((call) => hasCallback(call) || isRenamedHook(call)),
  ];
});
