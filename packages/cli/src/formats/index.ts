import { baselineNoteOf } from '../results.ts';
import type { Result } from '../results.ts';
import { warn } from '../terminal.ts';
import { concise } from './concise.ts';
import { github } from './github.ts';
import { gitlab } from './gitlab.ts';
import { json } from './json.ts';
import { junit } from './junit.ts';
import { pretty } from './pretty.ts';
import { currentFolder, githubWorkspace, gitlabProject, repositoryRoot } from './roots.ts';
import { sarif } from './sarif.ts';

interface Format {
  /** Where paths start: those of the reports, and those inside their messages. */
  root(): string;
  print(results: readonly Result[], root: string): string;
}

export const FORMATS = {
  pretty: { root: currentFolder, print: pretty },
  json: { root: currentFolder, print: json },
  sarif: { root: repositoryRoot, print: sarif },
  github: { root: githubWorkspace, print: github },
  gitlab: { root: gitlabProject, print: gitlab },
  junit: { root: currentFolder, print: junit },
  concise: { root: currentFolder, print: concise },
} satisfies Record<string, Format>;

/** The text for stdout. Only `pretty` has room there for what a baseline left out, so the others say it on stderr. */
export function render(format: keyof typeof FORMATS, results: readonly Result[], root: string): string {
  const note = format !== 'pretty' && baselineNoteOf(results);
  if (note) warn(note);
  return FORMATS[format].print(results, root);
}
