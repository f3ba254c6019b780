// Decides, file by file, what becomes of the comments that name React's rule.
import { relativePath } from '@stable-hooks/compiler';
import type { Source } from '@stable-hooks/compiler';
import {
  analysisOf,
  applyEdits,
  compilerNotifier,
  HEIRS_OF_REACT_RULE,
  Lines,
  mayUseReactCompiler,
  reactsDirectivesIn,
  rewriteSuppressions,
  rules,
  rulesFor,
} from '@stable-hooks/engine';
import type { Analysis, Finding, Settings } from '@stable-hooks/engine';
import type { Change } from '../changes.ts';
import type { OldConfigs } from './old-configs.ts';

interface Outcome {
  readonly changes: Change[];
  readonly notes: string[];
  renamed: number;
  removed: number;
}

/** The rules run even if the settings turn them off, since ESLint may not. */
function findingsOf(cx: Analysis, { file }: Source, oldOptions: OldConfigs['options']): Finding[] {
  const { active } = rulesFor(file, cx.settings);
  return rules
    .filter(({ name }) => HEIRS_OF_REACT_RULE.includes(name))
    .flatMap((rule) => {
      const configured = active.find((each) => each.rule === rule)?.options as object | undefined;
      return rule.check(
        cx,
        file,
        rule.name === 'exhaustive-deps' ? { ...oldOptions, ...configured } : configured,
      );
    });
}

export function migrateComments(sources: readonly Source[], settings: Settings, old: OldConfigs): Outcome {
  const outcome: Outcome = { changes: [], notes: [], renamed: 0, removed: 0 };
  const inEslint = old.overrides.map(({ written, covers }) => ({
    covers,
    settings: { ...settings, ...written },
  }));
  const noteCompiler = compilerNotifier((message) => outcome.notes.push(message));
  for (const source of sources) {
    const { project, file } = source;
    const directives = reactsDirectivesIn(file);
    if (directives.length === 0) continue;
    // A comment stays if the command line or ESLint needs it.
    const analyses = [
      settings,
      ...inEslint.filter(({ covers }) => covers(file.path)).map((each) => each.settings),
    ].map((each) => analysisOf(project, each));
    if (analyses.some((cx) => mayUseReactCompiler(cx, file.path))) {
      for (const cx of analyses) noteCompiler(cx, file.path);
      const lines = new Lines(file.text);
      for (const { comment } of directives) {
        const place = `${relativePath(process.cwd(), file.path)}:${lines.positionOf(comment.start).line}`;
        outcome.notes.push(
          `Warning: ${place} keeps its suppression. It makes React Compiler skip the component, so changing it would change what runs.`,
        );
      }
      continue;
    }
    const findings = analyses.flatMap((cx) => findingsOf(cx, source, old.options));
    const mayBeMore =
      rulesFor(file, settings).mistakes.length > 0 ||
      old.uncertain.some((covers) => covers(file.path)) ||
      findings.some(({ messageId }) => messageId === 'tooDeep');
    const { edits, renamed, removed } = rewriteSuppressions(file, findings, mayBeMore);
    outcome.changes.push({ path: file.path, before: file.text, after: applyEdits(file.text, edits) });
    outcome.renamed += renamed;
    outcome.removed += removed;
  }
  return outcome;
}
