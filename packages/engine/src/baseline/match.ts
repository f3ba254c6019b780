// Decides which findings of one file its entries cover. With one entry for `id` in Room:
//
//   useEffect(() => join(id), []);         // covered, also after its callback is edited
//   useEffect(() => join(id, theme), []);  // reported, for `theme`
//   useEffect(() => track(id), []);        // reported, as a second call
import type { SourceFile } from '@stable-hooks/compiler';
import type { Finding } from '../core/finding.ts';
import { quoteAll } from '../rules/wording.ts';
import type { Entries } from './format.ts';
import { hasCall, keysOf, markOf } from './identity.ts';

export interface Match {
  /** For each finding, the names that no entry covers, by their keys. */
  readonly open: ReadonlyMap<Finding, ReadonlyMap<string, string>>;
  /** The entries that were needed. */
  readonly used: Entries;
}

function add(entries: Map<string, string[]>, key: string, mark: string): void {
  entries.set(key, [...(entries.get(key) ?? []), mark]);
}

export function entriesFor(file: SourceFile, findings: readonly Finding[]): Entries {
  const entries = new Map<string, string[]>();
  for (const finding of findings)
    for (const key of keysOf(file, finding).keys()) add(entries, key, markOf(file, finding));
  return entries;
}

/** A mark covers one finding. One of the `silenced` takes only a mark of its own call that no other wants. */
export function match(
  file: SourceFile,
  entries: Entries,
  findings: readonly Finding[],
  silenced: readonly Finding[] = [],
): Match {
  const free = new Map([...entries].map(([key, marks]) => [key, [...marks]]));
  const used = new Map<string, string[]>();
  const open = new Map([...findings, ...silenced].map((each) => [each, keysOf(file, each)]));
  const handOut = (finding: Finding, fits: (key: string, mark: string) => boolean): void => {
    for (const key of open.get(finding)!.keys()) {
      const marks = free.get(key) ?? [];
      const index = marks.findIndex((mark) => fits(key, mark));
      if (index < 0) continue;
      add(used, key, marks.splice(index, 1)[0]!);
      open.get(finding)!.delete(key);
    }
  };
  for (const finding of open.keys()) handOut(finding, (_, mark) => mark === markOf(file, finding));
  // What is left may be for a call that was edited. If its call is still there, that call was mended.
  for (const finding of findings) handOut(finding, (key, mark) => !hasCall(file, key, mark));
  return { open, used };
}

export interface Sifted {
  /** With those that were waiting behind a covered one, and are new. */
  readonly remaining: Finding[];
  readonly coveredCount: number;
}

export const withThoseBehind = (findings: readonly Finding[]): Finding[] =>
  findings.flatMap((finding) => [finding, ...(finding.behind?.() ?? [])]);

/**
 * `isSilenced` says that a comment may silence a finding, and `isSurelySilenced` that one does.
 * Such a finding remains, or its comment would look unused.
 */
export function sift(
  file: SourceFile,
  entries: Entries | undefined,
  findings: readonly Finding[],
  isSilenced: (finding: Finding) => boolean,
  isSurelySilenced = isSilenced,
): Sifted {
  if (!entries || findings.length === 0) return { remaining: [...findings], coveredCount: 0 };
  const all = withThoseBehind(findings.filter((each) => !isSurelySilenced(each)));
  const heard = withThoseBehind(findings.filter((each) => !isSilenced(each))).filter(
    (each) => !isSilenced(each),
  );
  const { open } = match(
    file,
    entries,
    heard,
    all.filter((each) => !heard.includes(each)),
  );
  const isCovered = (finding: Finding): boolean => open.get(finding)?.size === 0;
  const withNote = (finding: Finding): Finding => {
    const names = [...(open.get(finding)?.values() ?? [])];
    if (names.length === 0 || names.length === keysOf(file, finding).size) return finding;
    return { ...finding, message: `${finding.message} Not in the baseline: ${quoteAll(names)}.` };
  };
  const remaining = findings.flatMap((each) =>
    isCovered(each) ? (each.behind?.() ?? []).filter((next) => !isCovered(next)) : each,
  );
  return { remaining: remaining.map(withNote), coveredCount: findings.filter(isCovered).length };
}
