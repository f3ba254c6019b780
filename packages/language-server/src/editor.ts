// The editor's documents, by the paths that the engine knows them by.
import { realPathOf } from '@stable-hooks/compiler';
import type { Session } from '@stable-hooks/engine';
import { pathOf, uriOf } from './positions.ts';
import type { Text } from './positions.ts';

export interface Buffer extends Text {
  readonly path: string;
  readonly uri: string;
}

export class Editor {
  private readonly buffers = new Map<string, Buffer>();

  constructor(readonly session: Session) {}

  /** `undefined` closes the buffer. */
  setText(uri: string, text: string | undefined): void {
    const path = pathOf(uri);
    if (!path) return;
    if (text === undefined) this.buffers.delete(path);
    else this.buffers.set(path, { path, uri, text: text.replace(/^\uFEFF/, '') });
    this.session.setText(path, text);
  }

  bufferAt(uri: string): Buffer | undefined {
    return this.buffers.get(pathOf(uri) ?? '');
  }

  /** Clients spell one path in different ways, and know a buffer by their own spelling. */
  uriOf(file: string): string {
    const linked = (): Buffer | undefined =>
      [...this.buffers.values()].find(({ path }) => realPathOf(path) === file);
    return (this.buffers.get(file) ?? linked())?.uri ?? uriOf(file);
  }
}
