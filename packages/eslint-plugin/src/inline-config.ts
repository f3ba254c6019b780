// Whether ESLint honours comments in this run. It tells neither rules nor processors, so this goes by what it does.
import type { TSESLint } from '@typescript-eslint/utils';

interface ReadsComments {
  getInlineConfigNodes?(): unknown;
}

/**
 * ESLint collects a file's config comments before any rule starts, unless `--no-inline-config` is given, and keeps
 * the list. If asking for the list makes it read the tree, it had not. Only the first call for a file can tell.
 */
export function hasCollectedComments(sourceCode: Readonly<TSESLint.SourceCode>): boolean {
  let readsTree = false;
  const get = (): unknown => {
    readsTree = true;
    return sourceCode.ast;
  };
  (Object.create(sourceCode, { ast: { get } }) as ReadsComments).getInlineConfigNodes?.();
  return !readsTree;
}

/** Under `linterOptions.noInlineConfig` it collects them only to warn of each. */
export function saysCommentIsIgnored({ ruleId, message }: TSESLint.Linter.LintMessage): boolean {
  return ruleId === null && message.includes("has no effect because you have 'noInlineConfig'");
}
