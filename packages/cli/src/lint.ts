import { readText, relativePath } from '@stable-hooks/compiler';
import type { Project, Source, SyntaxProblem, Workspace } from '@stable-hooks/compiler';
import {
  analysisOf,
  checkFile,
  compilerNotifier,
  describeSyntaxError,
  lookAhead,
  textMayUseHooks,
} from '@stable-hooks/engine';
import type { Settings } from '@stable-hooks/engine';
import { resultOf, unparsedResult, UNREADABLE, unreadableResult } from './results.ts';
import type { Result } from './results.ts';
import type { Target } from './targets.ts';
import { showProgress, warn } from './terminal.ts';
import { notify } from './workspace.ts';

interface Prepared extends Target {
  readonly mayUseHooks: boolean;
  readonly isUnreadable: boolean;
  readonly syntaxError?: SyntaxProblem;
  /** If a tsconfig lists the file. */
  readonly project?: Project;
}

const noteCompiler = compilerNotifier(notify);

const textAt = (path: string): string => readText(path) ?? '';

/** Reads the files, loads their projects and finds their syntax errors. */
function prepare(workspace: Workspace, targets: readonly Target[]): Prepared[] {
  showProgress('Loading the project…');
  const files = targets.map((target) => {
    const text = readText(target.path);
    const mayUseHooks = text !== undefined && textMayUseHooks(target.path, text);
    return { ...target, mayUseHooks, isUnreadable: text === undefined };
  });

  const errors = new Map<string, SyntaxProblem>();
  const byConfig = new Map<string | undefined, string[]>();
  for (const { path } of files.filter(({ isUnreadable }) => !isUnreadable)) {
    const config = workspace.configListing(path);
    if (byConfig.has(config)) byConfig.get(config)!.push(path);
    else byConfig.set(config, [path]);
  }
  const needed = new Set(files.filter(({ mayUseHooks }) => mayUseHooks).map(({ path }) => path));
  const unneeded: string[] = [];
  const projects = new Map<string, Project>();
  const collect = (project: Project, paths: readonly string[]): void => {
    for (const problem of project.syntaxErrors(paths).toReversed()) errors.set(problem.path, problem);
  };
  for (const [config, paths] of byConfig) {
    if (config !== undefined && paths.some((path) => needed.has(path))) {
      const project = workspace.projectOf(config);
      // A program leaves out what a referenced project has built, though its config lists it.
      const loaded = new Set(project.paths());
      collect(
        project,
        paths.filter((path) => loaded.has(path)),
      );
      for (const path of paths) {
        if (loaded.has(path)) projects.set(path, project);
        else unneeded.push(path);
      }
    } else unneeded.push(...paths);
  }
  // Files with no hooks, such as build configs, are not worth loading their imports for.
  if (unneeded.length > 0) collect(workspace.syntaxProject(unneeded), unneeded);
  return files.map((file) => ({
    ...file,
    syntaxError: errors.get(file.path),
    project: projects.get(file.path),
  }));
}

export function lint(workspace: Workspace, targets: readonly Target[]): Result[] {
  const prepared = prepare(workspace, targets);
  const byProject = new Map<Project, Map<string, Settings>>();
  for (const { path, settings, project, mayUseHooks, syntaxError } of prepared) {
    if (!project || !mayUseHooks || syntaxError) continue;
    byProject.set(project, (byProject.get(project) ?? new Map<string, Settings>()).set(path, settings));
  }
  for (const [project, files] of byProject) lookAhead(project, files);

  const results = prepared.map(({ path, settings, mayUseHooks, isUnreadable, syntaxError }, index) => {
    showProgress(`Checking file ${index + 1} of ${targets.length}…`);
    if (isUnreadable) return unreadableResult(path);
    if (syntaxError) return unparsedResult(syntaxError, textAt(path));
    if (!mayUseHooks) return resultOf(path, '', []);
    const source = workspace.open(path);
    noteCompiler(analysisOf(source.project, settings), source.file.path);
    return resultOf(path, source.file.text, checkFile(source, settings));
  });
  showProgress();
  return results;
}

/** For commands that rewrite files. One that cannot be parsed is named, left alone, and makes the exit code 1. */
export function parsableSources(workspace: Workspace, targets: readonly Target[]): (Source & Target)[] {
  return prepare(workspace, targets).flatMap((target) => {
    const { path, mayUseHooks, isUnreadable, syntaxError } = target;
    if (!mayUseHooks && !isUnreadable) return [];
    if (!syntaxError && !isUnreadable) return [{ ...target, ...workspace.open(path) }];
    showProgress();
    warn(
      `${relativePath(process.cwd(), path)}: ${syntaxError ? describeSyntaxError(syntaxError, textAt(path)) : UNREADABLE}`,
    );
    process.exitCode = 1;
    return [];
  });
}
