// Turns Biome's suppressions into ours, in two steps: omitting a value can bring another report on its call to light.
//
//   // biome-ignore lint/correctness/useExhaustiveDependencies(theme): why   ->  // @react-hook omit(theme) - why
//   // biome-ignore lint/correctness/useExhaustiveDependencies: why          ->  eslint-disable-next-line, at our report
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Edit, Finding } from '../core/finding.ts';
import { exemptionCommentOf, lineSuppressionOf } from '../suppressions/add-comment.ts';
import { biomeSuppressionsIn, removalsOfBiomeRule } from '../suppressions/biome-comments.ts';
import type { BiomeSuppression } from '../suppressions/biome-comments.ts';
import { prefixesOf } from '../syntax/captures.ts';
import { linesOf } from '../syntax/lines.ts';
import { nodeAtOffset } from '../syntax/locate.ts';
import { findAncestor } from '../syntax/nodes.ts';

/** Biome has no such reports, so its comments were not written for them. */
const OURS_ALONE = /^(asyncEffect|refInCleanup|lostAssignment|\w+Comment)$/;

function callOf(file: SourceFile, { call, start }: Finding): Node | undefined {
  const hasAsArgument = (node: Node): boolean =>
    node.kind === 'CallExpression' && node.expression.end <= start;
  return call ?? findAncestor(nodeAtOffset(file, start), hasAsArgument);
}

/** Biome reports on the name of the hook. */
function coveringIn(file: SourceFile): (finding: Finding) => BiomeSuppression[] {
  const suppressions = biomeSuppressionsIn(file);
  return (finding) => {
    const call = OURS_ALONE.test(finding.messageId) ? undefined : callOf(file, finding);
    if (call?.kind !== 'CallExpression') return [];
    const { end } = call.expression;
    return suppressions.filter(({ covers }) => covers.start < end && end <= covers.end);
  };
}

/** Biome may want a member where we want its object, or the other way round. */
function isAbout({ dependency = '' }: BiomeSuppression, path: string): boolean {
  const named = dependency.replaceAll('?.', '.').replaceAll('!', '');
  return prefixesOf(path).includes(named) || prefixesOf(named).includes(path);
}

const reasonsOf = (suppressions: readonly BiomeSuppression[]): string =>
  [...new Set(suppressions.map(({ reason }) => reason))].join('; ');

/** The first step, for comments that name a dependency. `findings` are those that nothing of ours silences. */
export function exemptionsForBiome(file: SourceFile, findings: readonly Finding[]): Edit[] {
  const coveringOf = coveringIn(file);
  const done = new Set<Node>();
  return findings.flatMap((finding) => {
    const { exemption } = finding;
    const covering = coveringOf(finding);
    if (!exemption || done.has(exemption.call) || covering.some(({ dependency }) => !dependency)) return [];
    done.add(exemption.call);
    const isNamed = (path: string): boolean => covering.some((each) => isAbout(each, path));
    const [omit, trigger] = [exemption.omit.filter(isNamed), exemption.trigger.filter(isNamed)];
    const used = covering.filter((each) => [...omit, ...trigger].some((path) => isAbout(each, path)));
    return used.length > 0 ? exemptionCommentOf({ ...exemption, omit, trigger }, reasonsOf(used)) : [];
  });
}

/** The second step. It silences the lines of what is left, and takes Biome's rule out of its comments. */
export function suppressionsForBiome(
  file: SourceFile,
  findings: readonly Finding[],
  hasSurfaced: (finding: Finding) => boolean,
): { additions: Edit[]; removals: Edit[] } {
  const coveringOf = coveringIn(file);
  const byLine = new Map<number, { finding: Finding; suppression: BiomeSuppression }[]>();
  for (const finding of findings) {
    const words: readonly string[] = /.*/
      .exec(file.text.slice(finding.start, finding.end))![0]
      .split(/[^\p{ID_Continue}$]+/u);
    const isMeant = ({ dependency }: BiomeSuppression): boolean =>
      !dependency ||
      hasSurfaced(finding) ||
      (!finding.exemption &&
        finding.messageId !== 'missing' &&
        words.includes(dependency.split(/[?!.[]/)[0]!));
    const { line } = linesOf(file).positionOf(finding.start);
    for (const suppression of coveringOf(finding).filter(isMeant))
      byLine.set(line, [...(byLine.get(line) ?? []), { finding, suppression }]);
  }
  const removals = removalsOfBiomeRule(file);
  const additions = [...byLine.values()].map((all) => {
    const rules = [...new Set(all.map(({ finding }) => finding.rule))].sort();
    const description = reasonsOf(all.map(({ suppression }) => suppression));
    return lineSuppressionOf(file, all[0]!.finding.start, rules, description, removals);
  });
  return { additions, removals };
}
