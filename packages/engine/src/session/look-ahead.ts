// Asking the native compiler one thing at a time leaves each side idle while the other works.
import { isInstalled } from '@stable-hooks/compiler';
import type { Node, Project, SyntaxProblem } from '@stable-hooks/compiler';
import { analysisOf } from '../core/analysis.ts';
import type { OpenFile } from '../core/analysis.ts';
import type { Settings } from '../core/settings.ts';
import { importToResolve } from '../program/callee.ts';
import { firstSpecifierLike } from '../program/module-keys.ts';
import { allTwins } from '../program/twin-files.ts';
import { textMayUseHooks } from '../rules/relevance.ts';
import { importPathOf } from '../syntax/import-paths.ts';
import { activeRules } from './rule-config.ts';

/** Gets in bulk what checking these files will need. It changes no result. */
export function lookAhead(
  project: Project,
  settingsByPath: ReadonlyMap<string, Settings>,
  likelyNames: readonly Node[] = [],
): void {
  const names = new Set(likelyNames);
  for (const [path, file] of project.files([...settingsByPath.keys()])) {
    const hasTwins = allTwins(analysisOf(project, settingsByPath.get(path)!), null).length > 0;
    for (const { rule, options } of activeRules(settingsByPath.get(path)!)) {
      for (const callee of rule.calleesIn(file, options)) {
        const name = importToResolve(project, callee);
        if (name) names.add(name);
        const specifier = name && hasTwins ? importPathOf(name)?.specifier : undefined;
        if (specifier) names.add(firstSpecifierLike(project, specifier));
      }
    }
  }
  project.expectDeclarationsOf([...names]);
}

/** After an edit, a file asks the compiler much the same as before it. Asking all at once saves the round trips. */
export class Forecast {
  private askedLast: readonly Node[] = [];

  /** Prepares for checking the file, and learns from it. It changes no result. */
  around<T>({ cx: { project, settings }, file }: OpenFile, check: () => T): T {
    const unchanged = this.askedLast.filter((name) => project.file(name.file.path) === name.file);
    lookAhead(project, new Map([[file.path, settings]]), unchanged);
    const known = project.namesAsked.length;
    const result = check();
    if (project.namesAsked.length > known) this.askedLast = project.namesAsked.slice(known);
    return result;
  }
}

/** An editor or a commit hook lints fewer files than this. */
const MIN_BATCH = 16;
const FILES_AHEAD_FOR_EACH_SEEN = 8;

/** A host hands over one file at a time. Once it has handed over many, the ones that may follow are got in bulk. */
export class Batch {
  private seen = 0;
  private nextAt = MIN_BATCH;
  private unconsidered?: Set<string>;
  private readonly syntaxErrors = new Map<string, SyntaxProblem | undefined>();

  constructor(private readonly project: Project) {}

  firstSyntaxErrorIn(path: string, settings: Settings): SyntaxProblem | undefined {
    if (!this.syntaxErrors.has(path)) {
      const ahead = ++this.seen >= this.nextAt ? this.likelyAfter(path) : [];
      this.findSyntaxErrors([path, ...ahead]);
      const parsed = [path, ...ahead].filter((each) => !this.syntaxErrors.get(each));
      if (ahead.length > 0) lookAhead(this.project, new Map(parsed.map((each) => [each, settings])));
    }
    return this.syntaxErrors.get(path);
  }

  private findSyntaxErrors(paths: readonly string[]): void {
    for (const path of paths) this.syntaxErrors.set(path, undefined);
    for (const problem of this.project.syntaxErrors(paths).toReversed())
      this.syntaxErrors.set(problem.path, problem);
  }

  /** Its neighbours first, and more each time. */
  private likelyAfter(path: string): string[] {
    const { project, syntaxErrors } = this;
    this.nextAt = this.seen + MIN_BATCH;
    this.unconsidered ??= new Set(
      project
        .paths()
        .filter((each) => !isInstalled(each))
        .sort(),
    );
    const left = [...this.unconsidered].filter((each) => each !== path && !syntaxErrors.has(each));
    const nearest = [...left.filter((each) => each > path), ...left.filter((each) => each < path)].slice(
      0,
      syntaxErrors.size * FILES_AHEAD_FOR_EACH_SEEN,
    );
    for (const each of nearest) this.unconsidered.delete(each);
    return nearest.filter((each) => textMayUseHooks(each, project.textOf(each)));
  }
}
