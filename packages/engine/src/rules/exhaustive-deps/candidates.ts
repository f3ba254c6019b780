// The calls that are examined for a callback and its dependencies.
import { isInstalled } from '@stable-hooks/compiler';
import type { Project, SourceFile } from '@stable-hooks/compiler';
import { sharedQuery } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { taggedClauses } from '../../declarations/tags.ts';
import { markedPathsOf } from '../../program/text-search.ts';
import { callsOf } from '../../syntax/calls.ts';
import { calledName, isHookName } from '../../syntax/functions.ts';
import { importedBy } from '../../syntax/imports.ts';
import { keyOf } from '../../syntax/nodes.ts';
import type { Call } from '../../syntax/nodes.ts';
import { lookAlikesIn } from '../look-alikes.ts';
import { textMayUseHooks, treeMayUseHooks } from '../relevance.ts';

/** The project's own functions that have a tag about a callback, and are not named like hooks. */
const taggedNamesOf = sharedQuery(
  (cx, _: Project): ReadonlySet<string> => {
    const declarations = markedPathsOf(cx.project)
      .withTags.filter((path) => !isInstalled(path))
      .flatMap((path) => cx.project.file(path)?.nodesOf('FunctionDeclaration', 'VariableDeclaration') ?? []);
    return new Set(
      declarations
        .filter(
          (each) =>
            !isHookName(keyOf(each.name)) && taggedClauses(each).some(({ kind }) => kind !== 'result'),
        )
        .flatMap(({ name }) => keyOf(name) ?? []),
    );
  },
  (): ReadonlySet<string> => new Set(),
);

export function callsOfTaggedFunctionsIn(cx: Analysis, file: SourceFile): Call[] {
  const names = taggedNamesOf(cx, cx.project);
  const isTagged = ({ expression }: Call): boolean =>
    names.has(importedBy(expression)?.name ?? '') || names.has(calledName(expression) ?? '');
  const mayCallOne = [...names].some((name) => file.text.includes(name));
  return mayCallOne && textMayUseHooks(file.path, file.text) && treeMayUseHooks(file)
    ? callsOf(file).filter(isTagged)
    : [];
}

export function isCandidate(cx: Analysis, call: Call): boolean {
  return (
    isHookName(calledName(call.expression)) ||
    lookAlikesIn(call.file).includes(call) ||
    callsOfTaggedFunctionsIn(cx, call.file).includes(call)
  );
}
