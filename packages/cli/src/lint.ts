import type { Session } from '@stable-hooks/engine';
import { resultOf } from './results.ts';
import type { Result } from './results.ts';
import { showProgress } from './terminal.ts';

export function lint(session: Session, files: readonly string[]): Result[] {
  showProgress('Loading the project…');
  const checked = session.checkFiles(files, (done) =>
    showProgress(`Checking file ${done + 1} of ${files.length}…`),
  );
  showProgress();
  return checked.map(resultOf);
}
