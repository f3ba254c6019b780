// The open buffers, and the engine's view of them.
import path from 'node:path';
import { isInstalled, realPathOf, Workspace } from '@stable-hooks/compiler';
import type { Source, WorkspaceOptions } from '@stable-hooks/compiler';
import {
  analysisOf,
  compilerNotifier,
  findConfig,
  isIgnored,
  settingsFrom,
  textMayUseHooks,
  withPathsFrom,
} from '@stable-hooks/engine';
import type { Analysis, Settings } from '@stable-hooks/engine';
import { Forecast } from './forecast.ts';
import { folderOf, pathOf, uriOf } from './positions.ts';

export interface Opened extends Source {
  readonly cx: Analysis;
  readonly forecast: Forecast;
}

export class Session {
  private readonly workspace: Workspace;
  private readonly buffers = new Map<string, { uri: string; text: string; forecast: Forecast }>();
  private readonly noteCompiler = compilerNotifier((message) => this.options.notify?.(message));
  private settingsSeen = '';
  /** The folder that the editor has open, at which paths in messages start. */
  rootUri?: string;

  constructor(private readonly options: WorkspaceOptions) {
    this.workspace = new Workspace({ ...options, isLongLived: true });
  }

  /** `undefined` closes the buffer. */
  setText(uri: string, text: string | undefined): void {
    const file = pathOf(uri);
    if (!file) return;
    const forecast = this.buffers.get(file)?.forecast ?? new Forecast();
    if (text === undefined) this.buffers.delete(file);
    else this.buffers.set(file, { uri, text: text.replace(/^\uFEFF/, ''), forecast });
    this.workspace.setText(file, this.buffers.get(file)?.text);
  }

  /** Clients spell one path in different ways, and know a buffer by their own spelling. */
  uriOf(file: string): string {
    const linked = (): string | undefined =>
      [...this.buffers].find(([opened]) => realPathOf(opened) === file)?.[1].uri;
    return this.buffers.get(file)?.uri ?? linked() ?? uriOf(file);
  }

  private settingsOf(file: string): Settings {
    const settings = settingsFrom(findConfig(path.dirname(file)), this.options.cwd);
    const root = this.rootUri && folderOf(this.rootUri);
    return root ? withPathsFrom(settings, root) : settings;
  }

  /** Catches up with the disk, and says whether any file or setting had changed. */
  refresh(isForced: boolean): boolean {
    const describe = (folder: string): string => {
      try {
        return JSON.stringify(findConfig(folder));
      } catch (error) {
        return String(error);
      }
    };
    const folders = new Set([...this.buffers.keys()].map((file) => path.dirname(file)));
    const before = this.settingsSeen;
    this.settingsSeen = [...new Set([...folders].map(describe))].sort().join();
    return this.workspace.refresh(isForced) || this.settingsSeen !== before;
  }

  /** Undefined for a buffer that is closed, ignored or has no hooks. A compiler that dies is started again. */
  withFile<T>(uri: string, work: (opened: Opened) => T): T | undefined {
    const file = pathOf(uri);
    const buffer = file && this.buffers.get(file);
    if (!buffer || !textMayUseHooks(file, buffer.text)) return undefined;
    const settings = this.settingsOf(file);
    if (isIgnored(settings, file) || isInstalled(file)) return undefined;
    return this.workspace.retrying(() => {
      const source = this.workspace.open(file);
      const cx = analysisOf(source.project, settings);
      this.noteCompiler(cx, source.file.path);
      return work({ ...source, cx, forecast: buffer.forecast });
    });
  }

  close(): void {
    this.workspace.close();
  }
}
