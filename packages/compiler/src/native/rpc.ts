// The native client's pipe, which it does not export. Its version is pinned, and it is bundled.
export { getAPIProcessArgs } from '../../node_modules/typescript/dist/api/options.js';
export { SyncRpcChannel } from '../../node_modules/typescript/dist/api/syncChannel.js';

/** The two halves of a round trip. */
export interface RpcInternals {
  readonly _msgType: number;
  readonly _msgPayload: Buffer;
  writeTuple(type: number, method: Buffer, payload: string): void;
  readTuple(): void;
}
