// The pipe to the native compiler. A request may be sent ahead of need, so that both processes work at once.
import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import os from 'node:os';
import type { SyncTransport } from 'typescript/sync/transport';
import { getAPIProcessArgs, SyncRpcChannel } from './rpc.ts';
import type { RpcInternals } from './rpc.ts';

const REQUEST = 1;
const RESPONSE = 4;
/**
 * The compiler does not read while it waits to write, so what is sent ahead must fit the pipe's buffer, or both
 * sides would wait for ever. That is 8 KB on macOS, and may be nothing on Windows.
 */
const MAX_BYTES_AHEAD = process.platform === 'win32' ? 0 : 4000;

export interface Request {
  readonly method: string;
  readonly params?: unknown;
}

function keyOf(method: string, payload: string): string {
  return `${method} ${payload}`;
}

/** Most of what a single run allocates stays in use, so Go need not collect until memory gets short. */
function collectingRarely(): Record<string, string> {
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  return { GOGC: '800', GOMEMLIMIT: String(Math.floor(memory / 2)) };
}

const INITIALIZE = { method: 'initialize', params: null };

/** A process that cannot be spawned also says so later, in an event that would end ours if nobody listened. */
function ignoreSpawnError(message: unknown): void {
  (message as { process: ChildProcess }).process.on('error', () => {});
}

export class Channel implements SyncTransport {
  readonly lastBytesSent = 0;
  readonly lastBytesReceived = 0;
  private readonly rpc: SyncRpcChannel;
  /** Requests whose answers are still in the pipe, oldest first. */
  private readonly unanswered: string[] = [];
  private readonly answers = new Map<string, Buffer>();
  private bytesAhead = 0;

  constructor(binary: string, cwd: string, isLongLived: boolean) {
    // The client has no option for the compiler's environment.
    const added = Object.entries(isLongLived ? {} : collectingRarely()).filter(
      ([name]) => !(name in process.env),
    );
    Object.assign(process.env, Object.fromEntries(added));
    subscribe('child_process', ignoreSpawnError);
    try {
      this.rpc = new SyncRpcChannel(binary, getAPIProcessArgs({ cwd }, false));
    } finally {
      unsubscribe('child_process', ignoreSpawnError);
      for (const [name] of added) delete process.env[name];
    }
    this.sendAhead(INITIALIZE);
  }

  /** Throws unless the compiler answers. The answer is kept for the client, whose first request this is. */
  expectStarted(): void {
    try {
      const answer = Buffer.from(this.answerTo(INITIALIZE));
      this.answers.set(keyOf(INITIALIZE.method, JSON.stringify(INITIALIZE.params)), answer);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** False if there is no room for it yet. The answer is kept until the very same request is made. */
  sendAhead({ method, params }: Request): boolean {
    const payload = JSON.stringify(params);
    const key = keyOf(method, payload);
    if (this.bytesAhead + Buffer.byteLength(key) > MAX_BYTES_AHEAD) return false;
    (this.rpc as unknown as RpcInternals).writeTuple(REQUEST, Buffer.from(method), payload);
    this.unanswered.push(key);
    this.bytesAhead += Buffer.byteLength(key);
    return true;
  }

  /** Reads answers up to this one, or else all of them. */
  private takeAnswer(key: string): Buffer | undefined {
    const rpc = this.rpc as unknown as RpcInternals;
    while (this.unanswered.length > 0 && !this.answers.has(key)) {
      const oldest = this.unanswered.shift()!;
      this.bytesAhead -= Buffer.byteLength(oldest);
      rpc.readTuple();
      // A request that failed is simply made again, by whoever needs it.
      if (rpc._msgType === RESPONSE) this.answers.set(oldest, rpc._msgPayload);
    }
    const answer = this.answers.get(key);
    this.answers.delete(key);
    return answer;
  }

  private ask(method: string, payload: string): Uint8Array {
    return (
      this.takeAnswer(keyOf(method, payload)) ?? this.rpc.requestBinarySync(method, Buffer.from(payload))
    );
  }

  requestSync(method: string, payload: string): string {
    return this.takeAnswer(keyOf(method, payload))?.toString() ?? this.rpc.requestSync(method, payload);
  }

  requestBinarySync(method: string, payload: Uint8Array): Uint8Array {
    return this.ask(method, Buffer.from(payload).toString());
  }

  answerTo({ method, params }: Request): Uint8Array {
    return this.ask(method, JSON.stringify(params));
  }

  close(): void {
    this.rpc.close();
  }
}
