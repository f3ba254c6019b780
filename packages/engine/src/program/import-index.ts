// Which of the project's files may import a name or a module. It reads their text, and so needs no tree.
//
//   import { Theme } from './theme';  // listed under the word `Theme`
//   import Theme from '@look';        // listed under the file that `@look` leads to
//   // import Theme from './theme';   // listed too: whoever asks looks at the tree
import path from 'node:path';
import type { Position } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { addTo } from '../core/memo.ts';
import { isRelative, moduleKeyOf } from './module-keys.ts';
import { packageOf } from './packages.ts';
import { inProgramOrder, ownPaths } from './text-search.ts';

/** The last name in an import of this file: `theme` for both `theme.tsx` and `theme/index.tsx`. */
export function importStemOf(file: string): string {
  const [name = '', folder = ''] = file.split('/').reverse();
  const stem = name.replace(/\..*/, '');
  return stem === 'index' ? folder : stem;
}

export const stemOfSpecifier = (specifier: string): string => importStemOf(specifier.replace(/^[@~#$]/, ''));

/** Such as `..` or `./index`. */
export const namesOnlyAFolder = (specifier: string): boolean => /^\.{0,2}$/.test(stemOfSpecifier(specifier));

interface ImportText {
  /** The names in the clauses. */
  readonly words: ReadonlySet<string>;
  /** The specifiers of imports that may take a default export, or the whole module. */
  readonly wide: readonly { readonly specifier: string; readonly offset: number }[];
}

const GAP = String.raw`(?:\s|/\*[^]*?\*/|//.*\n)*`;
// It only looks ahead, so that a stray quote in a comment cannot swallow the import after it.
const SPECIFIER = new RegExp(
  String.raw`\b(?=((?:from|(?:import|require)${GAP}\()${GAP}(['"\x60])([^\n]*?)\2))`,
  'g',
);
const ONLY_NAMED = /^(?:import|export)\s*(?:type\s*)?\{[\w$\s,]*\}\s*$/;
const WORD = /[\p{ID_Continue}$]+/gu;

function scan(text: string): ImportText {
  const words = new Set<string>();
  const wide: ImportText['wide'][number][] = [];
  let previousEnd = 0;
  for (const { 1: whole = '', 3: specifier = '', index } of text.matchAll(SPECIFIER)) {
    const before = whole.startsWith('from') ? text.slice(previousEnd, index) : '';
    const start = [...before.matchAll(/(?:^|[\n;])\s*(?=(?:import|export)\b)/g)].at(-1);
    const clause = start ? before.slice(start.index + start[0].length) : '';
    for (const word of clause.match(WORD) ?? []) words.add(word);
    previousEnd = index + whole.length;
    if (!ONLY_NAMED.test(clause) || clause.includes('default'))
      wide.push({ specifier, offset: previousEnd - specifier.length - 1 });
  }
  return { words, wide };
}

/** An edit makes a new project, and the projects of a repository share files. */
const scanned = new Map<string, { readonly text: string; readonly imports: ImportText }>();

function importTextOf({ project }: Analysis, file: string): ImportText {
  const text = project.textOf(file);
  if (scanned.get(file)?.text !== text) scanned.set(file, { text, imports: scan(text) });
  return scanned.get(file)!.imports;
}

interface WideImport extends Position {
  readonly specifier: string;
}

interface Index {
  readonly byWord: ReadonlyMap<string, readonly string[]>;
  readonly wideByStem: ReadonlyMap<string, readonly WideImport[]>;
}

const indexOf = sharedQuery(
  (cx): Index => {
    const byWord = new Map<string, string[]>();
    const wideByStem = new Map<string, WideImport[]>();
    for (const file of ownPaths(cx, null)) {
      const { words, wide } = importTextOf(cx, file);
      for (const word of words) addTo(byWord, word, file);
      for (const { specifier, offset } of wide) {
        const stem = namesOnlyAFolder(specifier) ? '' : stemOfSpecifier(specifier);
        addTo(wideByStem, stem, { path: file, offset, specifier });
      }
    }
    return { byWord, wideByStem };
  },
  (): Index => ({ byWord: new Map(), wideByStem: new Map() }),
);

/** The files whose imports spell this name, or end in it. */
export function pathsImportingWord(cx: Analysis, word: string): string[] {
  const { byWord, wideByStem } = indexOf(cx, null);
  return inProgramOrder(cx, [
    ...(byWord.get(word) ?? []),
    ...(wideByStem.get(word) ?? []).map((each) => each.path),
  ]);
}

/** An alias or a package's name can lead anywhere, so the compiler is asked, once for each. */
const aliasImportersByTarget = sharedQuery(
  (cx): ReadonlyMap<string | undefined, readonly string[]> => {
    const alike = new Map<string, WideImport[]>();
    for (const each of [...indexOf(cx, null).wideByStem.values()].flat())
      if (!isRelative(each.specifier)) addTo(alike, moduleKeyOf(cx.project, each.path, each.specifier), each);
    const byTarget = new Map<string | undefined, string[]>();
    let groups = [...alike.values()];
    // The first of a group may be text in a comment, which leads nowhere. A few more tries settle that.
    for (let turn = 0; groups.length > 0; turn = turn * 2 + 1) {
      const tried = groups.map((group) => group.slice(turn, turn * 2 + 1));
      const targets = cx.project.modulesAt(tried.flat());
      groups = groups.filter((group, index) => {
        const target = targets.splice(0, tried[index]!.length).find((each) => each !== undefined);
        if (target !== undefined) for (const each of group) addTo(byTarget, target, each.path);
        return target === undefined && group.length > turn * 2 + 1;
      });
    }
    return byTarget;
  },
  () => new Map<string, string[]>(),
);

/** Every file that may import the default export of a module, or all of it. */
export function pathsImportingModule(cx: Analysis, module: string): string[] {
  const { wideByStem } = indexOf(cx, null);
  // A folder's manifest may lead to a file of any name.
  const stems = [importStemOf(module), '', path.posix.basename(packageOf(cx, module)?.directory ?? '')];
  return inProgramOrder(cx, [
    ...stems.flatMap((stem) => wideByStem.get(stem) ?? []).map((each) => each.path),
    ...(aliasImportersByTarget(cx, null).get(module) ?? []),
  ]);
}
