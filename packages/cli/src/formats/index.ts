import type { Result } from '../results.ts';
import { github } from './github.ts';
import { json } from './json.ts';
import { pretty } from './pretty.ts';
import { currentFolder, githubWorkspace, repositoryRoot } from './roots.ts';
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
} satisfies Record<string, Format>;
