// What a finding is known by, wherever its lines move and however they are formatted.
//
//   function Room({ id }) { useEffect(() => join(id), []); }  // Room | useEffect | exhaustive-deps/missing | id
import { createHash } from 'node:crypto';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Finding } from '../core/finding.ts';
import { perObject } from '../core/memo.ts';
import { elementsOf, hookCallsOf } from '../syntax/calls.ts';
import { calledName, isFunction, isHookName, nameOf } from '../syntax/functions.ts';
import { nodeAtOffset } from '../syntax/locate.ts';
import { findAncestor, perNode, unwrap } from '../syntax/nodes.ts';
import type { Call, JsxOpening } from '../syntax/nodes.ts';
import { wordsIn } from '../syntax/words.ts';

/** The call or element that a finding belongs to. */
type Owner = Call | JsxOpening;

const SEPARATOR = ' | ';
const NONE = '-';

const isOwner = (node: Node): node is Owner =>
  node.kind === 'CallExpression'
    ? isHookName(calledName(node.expression))
    : node.kind === 'JsxOpeningElement' || node.kind === 'JsxSelfClosingElement';

function ownerOf(file: SourceFile, { call, start }: Finding): Owner | undefined {
  if (call?.kind === 'CallExpression') return call;
  const node = nodeAtOffset(file, start);
  return isOwner(node) ? node : findAncestor(node, isOwner);
}

/** The named functions at and around a node, outermost first. */
function functionsAround(node: Node): string {
  const names: string[] = [];
  for (let each = node; each.kind !== 'SourceFile'; each = each.parent) {
    const name = isFunction(each) ? nameOf(each) : undefined;
    if (name) names.unshift(name);
  }
  return names.join('.') || NONE;
}

function placeOf(owner: Owner): string {
  const name =
    owner.kind === 'CallExpression' ? calledName(owner.expression) : `<${wordsIn(owner.tagName).join('.')}>`;
  return [functionsAround(owner), name ?? NONE].join(SEPARATOR);
}

/** Each name in the finding, by its key. Mending one leaves the keys of the others as they were. */
export function keysOf(file: SourceFile, finding: Finding): Map<string, string> {
  const { rule, messageId, names = [], start } = finding;
  const owner = ownerOf(file, finding);
  const place = owner ? placeOf(owner) : [functionsAround(nodeAtOffset(file, start)), NONE].join(SEPARATOR);
  const keyOf = (name: string): string => [place, `${rule}/${messageId}`, name || NONE].join(SEPARATOR);
  return new Map((names.length > 0 ? names.toSorted() : ['']).map((name) => [keyOf(name), name]));
}

const digestOf = (words: readonly string[]): string =>
  createHash('sha256').update(words.join(' ')).digest('hex').slice(0, 8);

/** Without the dependency array, so that a call is still known after its array is mended. */
const markOfOwner = perNode((owner: Owner): string => {
  const parts = owner.kind === 'CallExpression' ? owner.arguments : [owner.attributes];
  return digestOf(
    parts.filter((part) => unwrap(part).kind !== 'ArrayLiteralExpression').flatMap((part) => wordsIn(part)),
  );
});

/** Tells apart findings with the same key, for as long as the code of their calls is not edited. */
export function markOf(file: SourceFile, finding: Finding): string {
  const owner = ownerOf(file, finding);
  if (owner) return markOfOwner(owner);
  return digestOf(file.text.slice(finding.start, finding.end).match(/\p{L}+/gu) ?? []);
}

const ownersIn = perObject((file: SourceFile) =>
  [...hookCallsOf(file), ...elementsOf(file)].map((owner) => ({ owner, start: placeOf(owner) + SEPARATOR })),
);

/** Whether the call that an entry was made for is still there, unedited. */
export function hasCall(file: SourceFile, key: string, mark: string): boolean {
  return ownersIn(file).some(({ owner, start }) => key.startsWith(start) && markOfOwner(owner) === mark);
}
