// All that is used of the native client beyond its exports. Its version is pinned, and it is bundled.
export { childProperties } from '../../node_modules/typescript/dist/api/node/protocol.js';
export { getAPIProcessArgs } from '../../node_modules/typescript/dist/api/options.js';
export { SyncRpcChannel } from '../../node_modules/typescript/dist/api/syncChannel.js';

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

/** The two halves of a round trip. */
export interface RpcInternals {
  readonly _msgType: number;
  readonly _msgPayload: Buffer;
  writeTuple(type: number, method: Buffer, payload: string): void;
  readTuple(): void;
}
