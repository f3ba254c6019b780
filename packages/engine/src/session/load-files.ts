// Reads many files at once, loads the projects of those that may use hooks, and finds their syntax errors.
import { readText } from '@stable-hooks/compiler';
import type { Project, SyntaxProblem, UserError, Workspace } from '@stable-hooks/compiler';
import type { Range } from '../core/finding.ts';
import { markedPathsOf } from '../program/text-search.ts';
import { textMayBreakPromises, textMayUseHooks, treeMayUseHooks } from '../rules/relevance.ts';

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

export function loadFiles(workspace: Workspace, paths: readonly string[]): LoadedFile[] {
  const obstacles = new Map<string, Obstacle>();
  const withHooks = new Set<string>();
  const byConfig = new Map<string | undefined, string[]>();
  const texts = new Map<string, string>();
  for (const path of paths) {
    const text = readText(path);
    if (text === undefined) obstacles.set(path, UNREADABLE);
    else texts.set(path, text);
    if (text !== undefined && textMayUseHooks(path, text)) withHooks.add(path);
  }
  for (const path of paths.filter((each) => !obstacles.has(each))) {
    const config = workspace.configListing(path);
    if (byConfig.has(config)) byConfig.get(config)!.push(path);
    else byConfig.set(config, [path]);
  }

  const findSyntaxErrors = (project: Project, files: readonly string[]): void => {
    for (const problem of project.syntaxErrors(files).toReversed())
      obstacles.set(problem.path, obstacleOf(problem, readText(problem.path) ?? ''));
  };
  const projects = new Map<string, Project>();
  for (const [config, listed] of byConfig) {
    if (config === undefined || !listed.some((path) => withHooks.has(path))) continue;
    const project = workspace.projectOf(config);
    // A program leaves out what a referenced project has built, though its config lists it.
    const inProgram = new Set(project.paths());
    const loaded = listed.filter((path) => inProgram.has(path));
    findSyntaxErrors(project, loaded);
    for (const path of loaded) {
      projects.set(path, project);
      project.offerText(path, texts.get(path)!);
    }
    if (markedPathsOf(project).withBrand.length === 0) continue;
    for (const path of loaded)
      if (!withHooks.has(path) && textMayBreakPromises(path, texts.get(path)!)) withHooks.add(path);
  }
  // Files with no hooks, such as build configs, are not worth loading their imports for.
  const others = [...byConfig.values()].flat().filter((path) => !projects.has(path));
  if (others.length > 0) {
    const syntax = workspace.syntaxProject(others);
    findSyntaxErrors(syntax, others);
    for (const [path, file] of syntax.files(others.filter((each) => withHooks.has(each))))
      if (!treeMayUseHooks(file)) withHooks.delete(path);
  }

  return paths.map((path) => ({
    path,
    mayUseHooks: withHooks.has(path),
    obstacle: obstacles.get(path),
    project: projects.get(path),
  }));
}
