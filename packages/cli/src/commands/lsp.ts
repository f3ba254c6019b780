import { createRequire } from 'node:module';
import type * as Server from '../../../language-server/src/server.ts';
import { tsconfigAt } from '../session.ts';
import type { ProjectOptions } from '../session.ts';

export function lsp({ compiler, project }: ProjectOptions): void {
  // A bundle of its own, so that the other commands need not load the protocol.
  const { serve } = createRequire(import.meta.url)('./lsp.cjs') as typeof Server;
  serve({ compiler, project: project && tsconfigAt(project) });
}
