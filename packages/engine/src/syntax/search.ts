// Named questions about what lies inside a piece of code.
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { perObject } from '../core/memo.ts';
import { kindIn } from './kinds.ts';

const JSX = ['JsxOpeningElement', 'JsxSelfClosingElement', 'JsxFragment'] as const;
const JUMPS = ['ReturnStatement', 'BreakStatement', 'ContinueStatement'] as const;
const BREAK = ['BreakStatement'] as const;
const NOTHING = [] as const;

/** Cheap, and so asked before a walk of the tree. */
export function mayMention(code: Node, word: string): boolean {
  return code.source.includes(word);
}

export function mentionsName(code: Node, name: string): boolean {
  return code.file.identifiersNamed(name, code).length > 0;
}

export function containsJsx(code: Node): boolean {
  return code.search(JSX, NOTHING).length > 0;
}

export function containsBreak(code: Node): boolean {
  return code.search(BREAK, NOTHING).length > 0;
}

export function jumpsIn(code: Node): Node[] {
  return code.search(JUMPS, NOTHING);
}

/** A script's top-level variables are global, and a module's are its own. */
export const isModule = perObject((file: SourceFile): boolean => {
  const importsOrExports = kindIn(
    'ImportDeclaration',
    'ImportEqualsDeclaration',
    'ExportDeclaration',
    'ExportAssignment',
  );
  return (
    file.root.statements.some((each) => importsOrExports(each) || each.hasModifier('Export')) ||
    mentionsName(file.root, 'require')
  );
});
