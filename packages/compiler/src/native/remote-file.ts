// The native client's encoding of a file, which it does not export. Its version is pinned, and it is bundled.
import { RemoteSourceFile } from '../../node_modules/typescript/dist/api/node/node.js';
import { Wtf8Decoder } from '../../node_modules/typescript/dist/api/node/wtf8.js';

export { childProperties } from '../../node_modules/typescript/dist/api/node/protocol.js';

/** A source file as the client holds it. */
export interface RemoteFile {
  readonly fileName: string;
  readonly nodeId: string;
  readonly text: string;
  readonly view: DataView;
  readonly _offsetNodes: number;
  readonly _offsetStringTableOffsets: number;
  getString(index: number): string;
  getOrCreateNodeAtIndex(index: number): { readonly text: string; readonly operator: number };
}

const decoder = new Wtf8Decoder();

/** The answer is empty for a file that is not in the program. */
export function remoteFileOf(answer: Uint8Array): RemoteFile | undefined {
  if (answer.length === 0) return undefined;
  const file = new RemoteSourceFile(answer, decoder);
  // It makes room for an object for every node, and we ask for a few.
  return Object.assign(file, { nodes: { 1: file } }) as unknown as RemoteFile;
}
