// Which functions React Compiler 1.0 compiles, in a file that it builds.
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { query } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { perObject } from '../../core/memo.ts';
import { enclosingFunction, isComponent, isFunction, isHookName, nameOf } from '../../syntax/functions.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import { isPlainFunction, isStatement } from '../../syntax/kinds.ts';
import { commentsMatching, nodeAtOffset } from '../../syntax/locate.ts';
import { findAncestor } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { COMPILER_SUPPRESSION } from './comments.ts';
import { compilerUseIn } from './detect.ts';

const OPT_IN = /^use (memo|forget)$/;
const OPT_OUT = /^use no (memo|forget)$/;

function hasDirective(block: Node | undefined, directive: RegExp): boolean {
  for (const each of block?.kind === 'Block' || block?.kind === 'SourceFile' ? block.statements : []) {
    if (each.kind !== 'ExpressionStatement' || each.expression.kind !== 'StringLiteral') break;
    if (directive.test(each.expression.text)) return true;
  }
  return false;
}

const suppressionsIn = perObject((file: SourceFile) => commentsMatching(file, COMPILER_SUPPRESSION));

/** A region counts for the whole file, wherever it starts and ends. */
function isSuppressed(fn: FunctionNode): boolean {
  return suppressionsIn(fn.file).some(
    ({ text, start }) => text.includes('eslint-disable react-hooks/') || (fn.start < start && start < fn.end),
  );
}

function mayBeTried(cx: Analysis, fn: FunctionNode): boolean {
  const use = compilerUseIn(cx, fn.file.path);
  if (use.kind === 'off' || hasDirective(fn.body, OPT_OUT) || hasDirective(fn.file.root, OPT_OUT))
    return false;
  if (hasDirective(fn.body, OPT_IN)) return true;
  const mode = use.kind === 'on' ? use.mode : 'infer';
  if (mode === 'annotation' || mode === 'syntax') return false;
  const isTopLevel = !enclosingFunction(fn) && isPlainFunction(fn);
  return isHookName(nameOf(fn)) || isComponent(fn) || (mode === 'all' && isTopLevel);
}

/** Whether `'use no memo'` keeps it away from all the code around this offset, whatever the comments there say. */
export function isOptedOutAt(cx: Analysis, file: SourceFile, offset: number): boolean {
  if (hasDirective(file.root, OPT_OUT)) return true;
  const around: FunctionNode[] = [];
  const node = nodeAtOffset(file, offset);
  for (let fn = isFunction(node) ? node : enclosingFunction(node); fn; fn = enclosingFunction(fn))
    around.push(fn);
  return hasDirective(around.at(-1)?.body, OPT_OUT) && !around.some((fn) => mayBeTried(cx, fn));
}

/** Whether it is known to memoise what this function makes. */
export const isCompiled = query(
  (cx, fn: FunctionNode | undefined): boolean =>
    fn !== undefined &&
    compilerUseIn(cx, fn.file.path).kind === 'on' &&
    mayBeTried(cx, fn) &&
    !isSuppressed(fn),
  () => false,
);

/** Whether it may have to confirm the array of this `useMemo` or `useCallback`. */
export function mayCheckMemo(cx: Analysis, call: Call): boolean {
  const fn = enclosingFunction(call);
  if (!fn || !mayBeTried(cx, fn)) return false;
  if (!isSuppressed(fn)) return true;
  // A comment on the memo itself keeps its report. Otherwise it would look unused, and its removal changes what runs.
  const statement = findAncestor(call, isStatement) ?? call;
  return suppressionsIn(fn.file).some(
    ({ start }) => Math.max(statement.pos, fn.start) <= start && start < call.end,
  );
}
