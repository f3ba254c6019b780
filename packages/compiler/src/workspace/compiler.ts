import type { Project } from '../project.ts';
import type { ConfigRewrites } from '../tsconfig/rewrites.ts';

export interface ConfigProblem {
  readonly code: number;
  readonly message: string;
  readonly file?: string;
}

export interface Tsconfig {
  readonly files: ReadonlySet<string>;
  /** As written: each is a tsconfig or its folder. */
  readonly references: readonly string[];
  readonly problems: readonly ConfigProblem[];
}

export interface Loaded {
  readonly project: Project;
  /** The tsconfig and all that it extends. */
  readonly configFiles: readonly string[];
}

/** What a workspace needs of a compiler. Both read the workspace's unsaved texts before the disk. */
export interface Compiler {
  readonly rewrites: ConfigRewrites;
  readConfig(path: string): Tsconfig;
  /** The same answer until `update` or `reset`. */
  load(config: string): Loaded;
  /** The text of these files has changed. */
  update(paths: readonly string[]): void;
  /** Anything may have changed. */
  reset(): void;
  close(): void;
}

export type Overlays = ReadonlyMap<string, string>;
