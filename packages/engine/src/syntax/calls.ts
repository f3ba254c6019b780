// The calls and elements of a file, found without a walk of its tree.
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { perObject } from '../core/memo.ts';
import { isHookName } from './functions.ts';
import { callOf } from './nodes.ts';
import type { Call } from './nodes.ts';

export const callsOf = perObject((file: SourceFile) => file.nodesOf('CallExpression'));

export const ANY_NAME = /[\p{ID_Continue}$]+/gu;

/** The calls whose last name contains `part` and passes a test, found without a look at any other call. */
export function callsNamed(file: SourceFile, part: RegExp, test?: (name: string) => boolean): Call[] {
  const identifiers = file.identifiersContaining(part).filter(({ text }) => !test || test(text));
  const calleeAt = (name: Node): Node =>
    name.parent.kind === 'PropertyAccessExpression' && name.parent.name === name ? name.parent : name;
  return identifiers.flatMap((name) => callOf(calleeAt(name)) ?? []).sort((a, b) => a.pos - b.pos);
}

export const hookCallsOf = perObject((file: SourceFile) => callsNamed(file, /use/g, isHookName));
export const elementsOf = perObject((file: SourceFile) =>
  file.nodesOf('JsxOpeningElement', 'JsxSelfClosingElement'),
);
