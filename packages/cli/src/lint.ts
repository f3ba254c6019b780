import { readText, relativePath, UserError } from '@stable-hooks/compiler';
import type { Project, Source, SyntaxProblem, Workspace } from '@stable-hooks/compiler';
import { checkFile, describeSyntaxError, lookAhead, textMayUseHooks } from '@stable-hooks/engine';
import type { Settings } from '@stable-hooks/engine';
import { resultOf, unparsedResult } from './results.ts';
import type { Result } from './results.ts';
import type { Target } from './targets.ts';
import { showProgress, warn } from './terminal.ts';

interface Prepared extends Target {
  readonly mayUseHooks: boolean;
  readonly syntaxError?: SyntaxProblem;
  /** If a tsconfig lists the file. */
  readonly project?: Project;
}

function textAt(path: string): string {
  const text = readText(path);
  if (text === undefined) throw new UserError(`${path} cannot be read.`);
  return text;
}

/** Reads the files, loads their projects and finds their syntax errors. */
function prepare(workspace: Workspace, targets: readonly Target[]): Prepared[] {
  showProgress('Loading the project…');
  const files = targets.map((target) => ({
    ...target,
    mayUseHooks: textMayUseHooks(target.path, textAt(target.path)),
  }));

  const errors = new Map<string, SyntaxProblem>();
  const byConfig = new Map<string | undefined, string[]>();
  for (const { path } of files) {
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
      const { project } = workspace.open(paths[0]!);
      collect(project, paths);
      for (const path of paths) projects.set(path, project);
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

  const results = prepared.map(({ path, settings, mayUseHooks, syntaxError }, index) => {
    showProgress(`Checking file ${index + 1} of ${targets.length}…`);
    if (syntaxError) return unparsedResult(syntaxError, textAt(path));
    if (!mayUseHooks) return resultOf(path, '', []);
    const source = workspace.open(path);
    return resultOf(path, source.file.text, checkFile(source, settings));
  });
  showProgress();
  return results;
}

/** For commands that rewrite files. One that cannot be parsed is named, left alone, and makes the exit code 1. */
export function parsableSources(workspace: Workspace, targets: readonly Target[]): (Source & Target)[] {
  return prepare(workspace, targets).flatMap((target) => {
    const { path, mayUseHooks, syntaxError } = target;
    if (!mayUseHooks) return [];
    if (!syntaxError) return [{ ...target, ...workspace.open(path) }];
    showProgress();
    warn(`${relativePath(process.cwd(), path)}: ${describeSyntaxError(syntaxError, textAt(path))}`);
    process.exitCode = 1;
    return [];
  });
}
