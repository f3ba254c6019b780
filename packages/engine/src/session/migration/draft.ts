// A file that `migrate` rewrites in steps. The compiler sees each step's text, and the disk does not.
import type { Source, Workspace } from '@stable-hooks/compiler';
import { analysisOf } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import type { Finding } from '../../core/finding.ts';
import type { Settings } from '../../core/settings.ts';
import { mayUseReactCompiler } from '../../program/react-compiler/detect.ts';
import { rules } from '../../rules/index.ts';
import { HEIRS_OF_REACT_RULE, silences, suppressorsOf } from '../../suppressions/directives.ts';
import { checkFile } from '../check-file.ts';
import { rulesFor } from '../inline-config.ts';
import type { OldConfigs } from '../migrate.ts';

export class Draft {
  readonly path: string;
  readonly original: string;
  text: string;
  /** Our own settings, and then ESLint's for this file. */
  readonly settings: readonly Settings[];

  constructor(
    private readonly workspace: Workspace,
    { path, text }: { path: string; text: string },
    settings: readonly Settings[],
    private readonly old: OldConfigs,
  ) {
    [this.path, this.original, this.text, this.settings] = [path, text, text, settings];
  }

  /** The compiler loads its project again after each change, so change all drafts first and then open them. */
  change(text: string): void {
    if (text !== this.text) this.workspace.setText(this.path, (this.text = text));
  }

  /** Gives the compiler the disk's text back. */
  discard(): void {
    this.workspace.setText(this.path, undefined);
  }

  open(): Source {
    return this.workspace.open(this.path);
  }

  analyses(): Analysis[] {
    const { project } = this.open();
    return this.settings.map((each) => analysisOf(project, each));
  }

  mayBeCompiled(): boolean {
    return this.analyses().some((cx) => mayUseReactCompiler(cx, this.path));
  }

  /** What the command line or ESLint may find, suppressed or not. The rules run even if the settings turn them off. */
  findings(): Finding[] {
    const { file } = this.open();
    return this.analyses().flatMap((cx) => {
      const { active } = rulesFor(file, cx.settings);
      return rules
        .filter(({ name }) => HEIRS_OF_REACT_RULE.includes(name))
        .flatMap((rule) => {
          const configured = active.find((each) => each.rule === rule)?.options as object | undefined;
          const options =
            rule.name === 'exhaustive-deps' ? { ...this.old.options, ...configured } : configured;
          return rule.check(cx, file, options);
        });
    });
  }

  /** Whether a comment may be needed for more than these findings. */
  mayHaveMoreThan(findings: readonly Finding[]): boolean {
    return (
      rulesFor(this.open().file, this.settings[0]!).mistakes.length > 0 ||
      this.old.uncertain.some((covers) => covers(this.path)) ||
      findings.some(({ messageId }) => messageId === 'tooDeep')
    );
  }

  /** What no comment silences, with the options of React's rule or, as in `check`, without them. */
  reports(): Finding[] {
    const { file } = this.open();
    const suppressors = new Map(
      rules.map(({ name: rule }) => [rule, suppressorsOf(file, (name) => silences(name, rule))]),
    );
    return [...this.findings(), ...checkFile({ cx: this.analyses()[0]!, file }).problems].filter(
      ({ rule, start }) => HEIRS_OF_REACT_RULE.includes(rule) && suppressors.get(rule)!(start).length === 0,
    );
  }
}
