// Works through the open documents after each change, and never hands out a result that a later change has overtaken.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Diagnostic } from 'vscode-languageserver';

/** Keystrokes that arrive together are answered once. */
const SETTLE_MS = 1;

export interface Client {
  openUris(): string[];
  diagnose(uri: string): Diagnostic[];
  /** Undefined for a client that pulls. */
  publish?(uri: string, diagnostics: Diagnostic[]): void;
  askToPull(): void;
}

export class Publisher {
  private generation = 0;
  private lastEdited?: string;
  private isRunning = false;

  constructor(private readonly client: Client) {}

  /** Any file may hold a hook that the others use, so a change puts them all in doubt. */
  invalidate(edited?: string): void {
    this.generation++;
    this.lastEdited = edited ?? this.lastEdited;
    if (!this.isRunning) void this.run();
  }

  /** Undefined if something changed in the meantime. */
  private async attempt(uri: string): Promise<Diagnostic[] | undefined> {
    const { generation } = this;
    const diagnostics = this.client.diagnose(uri);
    // The work blocks, so edits that came during it are still unread.
    await sleep(1);
    await nextTurn();
    await nextTurn();
    return generation === this.generation ? diagnostics : undefined;
  }

  async pull(uri: string): Promise<Diagnostic[]> {
    return (await this.attempt(uri)) ?? this.pull(uri);
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    for (let done = -1; done !== this.generation;) {
      done = this.generation;
      await sleep(SETTLE_MS);
      if (!this.client.publish) this.client.askToPull();
      const uris = this.client.publish ? this.client.openUris() : [];
      for (const uri of uris.sort((a, b) => Number(b === this.lastEdited) - Number(a === this.lastEdited))) {
        const diagnostics = done === this.generation ? await this.attempt(uri) : undefined;
        if (diagnostics) this.client.publish!(uri, diagnostics);
      }
    }
    this.isRunning = false;
  }
}
