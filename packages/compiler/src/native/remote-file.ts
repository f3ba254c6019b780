// The native client's encoding of a file, which it does not export. Its version is pinned, and it is bundled.
import { RemoteSourceFile } from '../../node_modules/typescript/dist/api/node/node.js';
import { Wtf8Decoder } from '../../node_modules/typescript/dist/api/node/wtf8.js';

export { childProperties } from '../../node_modules/typescript/dist/api/node/protocol.js';

/** A source file as the client holds it. */
export interface RemoteFile {
  readonly fileName: string;
  readonly nodeId: string;
  readonly view: DataView;
  readonly _offsetNodes: number;
  readonly _offsetStringTableOffsets: number;
  readonly _offsetStringTable: number;
  readonly extendedDataOffset: number;
  getString(index: number): string;
  getOrCreateNodeAtIndex(index: number): { readonly text: string; readonly operator: number };
}

// The compiler has dropped the file's byte-order mark. A second one is text, and has a position.
const decoder = new Wtf8Decoder('utf-8', { ignoreBOM: true });

/** The answer is empty for a file that is not in the program. */
export function remoteFileOf(answer: Uint8Array): RemoteFile | undefined {
  if (answer.length === 0) return undefined;
  const file = new RemoteSourceFile(answer, decoder);
  // It makes room for an object for every node, and we ask for a few.
  return Object.assign(file, { nodes: { 1: file } }) as unknown as RemoteFile;
}

/** One character in bytes read as Latin-1, or else one stray byte. The compiler also accepts lone surrogates. */
const CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;

/**
 * The text that the positions of nodes refer to. In a file that is not UTF-8, the compiler counts each stray
 * byte as a character, while a decoder may make one character of several.
 */
export function textOf(file: RemoteFile): string {
  const { view } = file;
  const range = file._offsetStringTableOffsets + view.getUint32(file.extendedDataOffset, true) * 4;
  const [start, end] = [view.getUint32(range, true), view.getUint32(range + 4, true)];
  const bytes = Buffer.from(view.buffer, view.byteOffset + file._offsetStringTable + start, end - start);
  const text = decoder.decode(bytes);
  if (!text.includes('\uFFFD')) return text;
  const mended = bytes.toString('latin1').replace(CHARACTER, (found) => (found.length > 1 ? found : '\xff'));
  return decoder.decode(Buffer.from(mended, 'latin1'));
}
