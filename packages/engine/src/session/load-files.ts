// Reads many files at once, loads the projects of those that may use hooks, and finds their syntax errors.
import { readText } from '@stable-hooks/compiler';
import type { Project, SyntaxProblem, UserError, Workspace } from '@stable-hooks/compiler';
import type { Range } from '../core/finding.ts';
import { addTo } from '../core/memo.ts';
import { markedPathsOf } from '../program/text-search.ts';
import {
  textCallsHooks,
  textMayBreakPromises,
  textMayUseHooks,
  treeMayUseHooks,
} from '../rules/relevance.ts';

/** Why a file is not checked. */
export interface Obstacle extends Range {
  readonly message: string;
}

export interface LoadedFile {
  readonly path: string;
  readonly mayUseHooks: boolean;
  readonly obstacle?: Obstacle;
  /** If a tsconfig lists the file. */
  readonly project?: Project;
}

const UNREADABLE: Obstacle = {
  start: 0,
  end: 0,
  message: 'This file cannot be read, so its hooks are not checked.',
};

export function obstacleOf({ message, path, start, end }: SyntaxProblem, text: string): Obstacle {
  const isFlow = /@flow\b/.test(text) || (/\.[cm]?jsx?$/.test(path) && message.includes('TypeScript files'));
  const flow = isFlow ? ' (Flow is not supported)' : '';
  return {
    start,
    end,
    message: `TypeScript cannot parse this file, so its hooks are not checked${flow}: ${message}`,
  };
}

export function obstacleFrom({ message }: UserError): Obstacle {
  return { start: 0, end: 0, message: `Hooks are not checked in this file. ${message}` };
}

class Loader {
  private readonly texts = new Map<string, string>();
  private readonly obstacles = new Map<string, Obstacle>();
  private readonly withHooks = new Set<string>();
  private readonly projects = new Map<string, Project>();

  constructor(private readonly workspace: Workspace) {}

  load(paths: readonly string[]): LoadedFile[] {
    for (const path of paths) this.read(path);
    const callsHooks = (path: string): boolean =>
      this.withHooks.has(path) && textCallsHooks(this.texts.get(path)!);
    // The compiler may be loading this one already, and a question about another would stop it.
    const first = paths.find(callsHooks);
    const likely = first && this.workspace.configListing(first);
    if (likely) this.workspace.projectOf(likely);

    const byConfig = new Map<string | undefined, string[]>();
    for (const path of this.texts.keys()) addTo(byConfig, this.workspace.configListing(path), path);
    for (const [config, listed] of byConfig)
      if (config && listed.some(callsHooks)) this.loadProject(config, listed);
    // Files with no hooks, such as build configs, are not worth loading their imports for.
    this.parseAlone([...this.texts.keys()].filter((path) => !this.projects.has(path)));
    for (const [config, listed] of byConfig) {
      const isWanted = !listed.some(callsHooks) && listed.some((path) => this.withHooks.has(path));
      if (config && isWanted) this.loadProject(config, listed);
    }

    return paths.map((path) => ({
      path,
      mayUseHooks: this.withHooks.has(path),
      obstacle: this.obstacles.get(path),
      project: this.projects.get(path),
    }));
  }

  private read(path: string): void {
    const text = readText(path);
    if (text === undefined) return void this.obstacles.set(path, UNREADABLE);
    this.texts.set(path, text);
    if (textMayUseHooks(path, text)) this.withHooks.add(path);
  }

  private findSyntaxErrors(project: Project, files: readonly string[]): void {
    for (const problem of project.syntaxErrors(files).toReversed())
      this.obstacles.set(problem.path, obstacleOf(problem, this.texts.get(problem.path) ?? ''));
  }

  private loadProject(config: string, listed: readonly string[]): void {
    const project = this.workspace.projectOf(config);
    // A program leaves out what a referenced project has built, though its config lists it.
    const inProgram = new Set(project.paths());
    const loaded = listed.filter((path) => inProgram.has(path));
    this.findSyntaxErrors(project, loaded);
    for (const path of loaded) {
      this.projects.set(path, project);
      project.offerText(path, this.texts.get(path)!);
    }
    if (markedPathsOf(project).withBrand.length === 0) return;
    for (const path of loaded)
      if (textMayBreakPromises(path, this.texts.get(path)!)) this.withHooks.add(path);
  }

  private parseAlone(files: readonly string[]): void {
    if (files.length === 0) return;
    const project = this.workspace.syntaxProject(files);
    this.findSyntaxErrors(project, files);
    const doubtful = files.filter((path) => this.withHooks.has(path) && !this.obstacles.has(path));
    for (const [path, file] of project.files(doubtful))
      if (!treeMayUseHooks(file)) this.withHooks.delete(path);
  }
}

export function loadFiles(workspace: Workspace, paths: readonly string[]): LoadedFile[] {
  return new Loader(workspace).load(paths);
}
