// Which calls an entry of the catalogue speaks for:
//
//   key       = [sub-path "#"] name ["(" condition, ... ")"]
//   condition = position {"." member} ":" kind {"|" kind}
//
//   'navigation#useRouter'              // the one that `next/navigation` exports
//   'useQueries(0.combine: absent)'     // not a call that passes `combine`, or may

const KINDS = ['absent', 'function', 'inline', 'array', 'object'] as const;

/** `inline` is a function that is written in the call. It is a `function` too. */
export type ArgumentKind = (typeof KINDS)[number];

export interface Condition {
  readonly index: number;
  readonly keys: readonly string[];
  readonly kinds: readonly ArgumentKind[];
}

export interface EntryKey {
  readonly subPath?: string;
  readonly name: string;
  readonly conditions: readonly Condition[];
}

const isKind = (word: string): word is ArgumentKind => KINDS.includes(word as ArgumentKind);

export function parseEntryKey(text: string): EntryKey {
  const malformed = (problem: string): Error => new Error(`The key "${text}" is malformed: ${problem}.`);
  const [, subPath, name, list] = /^(?:([\w/-]+)#)?([\w$.*]+)(?:\((.+)\))?$/.exec(text) ?? [];
  if (name === undefined) throw malformed('expected sub-path#name(conditions), or a part of that');
  const conditions = (list?.split(',') ?? []).map((condition): Condition => {
    const [, index, members, words] = /^\s*(\d+)((?:\.[\w$]+)*):(.+)$/.exec(condition) ?? [];
    const kinds = words?.split('|').map((word) => word.trim());
    if (!kinds?.every(isKind))
      throw malformed(`expected a position, a colon, and any of ${KINDS.join(', ')}`);
    return { index: Number(index), keys: members!.split('.').slice(1), kinds };
  });
  return { subPath, name, conditions };
}
