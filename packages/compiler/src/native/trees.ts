// The trees of one native program, each fetched once.
import type { NodeHandle, Project as NativeProject } from 'typescript/sync';
import type { Node, SourceFile } from '../syntax.ts';
import type { Channel, Request } from './channel.ts';
import { remoteFileOf } from './remote-file.ts';
import type { RemoteFile } from './remote-file.ts';
import { nativeView } from './tree.ts';

/** By the compiler's number for each. */
export type FilesById = Map<string | undefined, RemoteFile>;

export class Trees {
  private readonly byPath = new Map<string, RemoteFile | undefined>();
  private readonly byId: FilesById;

  /**
   * The client keeps a tree for as long as its file is unchanged, at a cost that a single run need not pay.
   * Such a run passes `ofWholeRun` instead, which all its programs share.
   */
  constructor(
    private readonly native: NativeProject,
    private readonly channel: Channel,
    private readonly ofWholeRun: FilesById | undefined,
  ) {
    this.byId = ofWholeRun ?? new Map();
  }

  private keep(path: string, remote: RemoteFile | undefined): void {
    // Where case does not matter, one file has several paths.
    const id = remote?.nodeId;
    if (remote && !this.byId.has(id)) this.byId.set(id, remote);
    this.byPath.set(path, remote && this.byId.get(id));
  }

  private remoteAt(path: string): RemoteFile | undefined {
    if (!this.byPath.has(path))
      this.keep(path, this.native.program.getSourceFile(path) as unknown as RemoteFile | undefined);
    return this.byPath.get(path);
  }

  file(path: string): SourceFile | undefined {
    const remote = this.remoteAt(path);
    return remote && nativeView(remote).file;
  }

  /** The text of a file whose tree is here already. */
  knownTextOf(path: string): string | undefined {
    return this.byPath.has(path) ? this.file(path)?.text : undefined;
  }

  /** Undefined if the tree is here already. */
  private requestFor(path: string): Request | undefined {
    const step = this.byPath.has(path) ? undefined : this.native.program.getSourceFile.gen(path).next();
    return step && !step.done ? (step.value as Request) : undefined;
  }

  *files(paths: readonly string[]): Iterable<[string, SourceFile]> {
    const requests = paths.map((path) => this.requestFor(path));
    let sent = 0;
    for (const [index, path] of paths.entries()) {
      for (sent = Math.max(sent, index); sent < paths.length; sent++) {
        const request = requests[sent];
        if (request && !this.channel.sendAhead(request)) break;
      }
      const request = requests[index];
      if (request && this.ofWholeRun && !this.byPath.has(path))
        this.keep(path, remoteFileOf(this.channel.answerTo(request)));
      const file = this.file(path);
      if (file) yield [path, file];
    }
  }

  nodeOf(handle: NodeHandle): Node {
    const { sourceFileId, path, index } = handle;
    if (!this.byId.has(sourceFileId)) this.remoteAt(path);
    // A second copy of a package stands for the first.
    if (!this.byId.has(sourceFileId))
      this.byId.set(sourceFileId, handle.resolve(this.native)!.getSourceFile() as unknown as RemoteFile);
    return nativeView(this.byId.get(sourceFileId)!, index);
  }
}
