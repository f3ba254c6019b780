// Whether React Compiler builds a file: it runs, it does not, or that cannot be told.
import path from 'node:path';
import { isInstalled, jsonObjectIn, parseJson } from '@stable-hooks/compiler';
import { sharedQuery } from '../../core/analysis.ts';
import type { Analysis } from '../../core/analysis.ts';
import { COMPUTED } from '../../syntax/data.ts';
import { dependsOn, packageOf, packagesAround } from '../packages.ts';
import { borrowsSettings } from './borrowed.ts';
import { babel } from './hosts/babel.ts';
import { expo } from './hosts/expo.ts';
import type { Host, Switch } from './hosts/host.ts';
import { next } from './hosts/next.ts';
import { vite } from './hosts/vite.ts';
import { switchesInData, switchesInScript } from './switches.ts';

const HOSTS = [next, expo, vite, babel];
const COMPILER_PACKAGES = ['babel-plugin-react-compiler', 'react-compiler-runtime', 'oxc-transform-react'];
const MODES = ['infer', 'annotation', 'syntax', 'all'] as const;
/** Options that change which functions are compiled, in ways that we do not follow. A spread may hide one. */
const NARROWING_OPTION =
  /^(sources|gating|dynamicGating|noEmit|outputMode|eslintSuppressionRules|customOptOutDirectives|ignoreUseNoForget)$|^(\.\.\.|\[)/;

export type CompilerUse =
  | { readonly kind: 'on'; readonly mode: (typeof MODES)[number] }
  | { readonly kind: 'off' }
  /** `file` is the config or manifest that leaves it open. */
  | { readonly kind: 'unknown'; readonly file: string };

const ON: CompilerUse = { kind: 'on', mode: 'infer' };
const OFF: CompilerUse = { kind: 'off' };
const unknown = (file: string): CompilerUse => ({ kind: 'unknown', file });

interface Config {
  readonly host: Host;
  readonly file: string;
  readonly uses: readonly CompilerUse[];
  readonly adjustments: readonly CompilerUse[];
}

function useFrom(value: unknown, file: string): CompilerUse {
  if (typeof value === 'boolean') return value ? ON : OFF;
  if (typeof value !== 'object' || !value || Array.isArray(value)) return unknown(file);
  const { compilationMode = 'infer' } = value as { compilationMode?: unknown };
  const mode = MODES.find((each) => each === compilationMode);
  const isNarrowed = Object.keys(value).some((key) => NARROWING_OPTION.test(key));
  return mode && !isNarrowed ? { kind: 'on', mode } : unknown(file);
}

const isScript = (file: string): boolean => /\.[cm]?[jt]s$/.test(file);

function valuesOf(cx: Analysis, file: string, text: string, wanted: Switch): unknown[] {
  // Most configs never mention it, and need no parsing.
  if (!/compiler/i.test(text) || !text.includes(wanted.inFileWith ?? '')) return [];
  if (isScript(file)) return switchesInScript(cx.project.surroundings.treeOf(file)!, wanted);
  let data: unknown;
  try {
    data = parseJson(file, text);
  } catch {
    return [COMPUTED];
  }
  return switchesInData(data, wanted);
}

function configOf(host: Host, file: string, read: (wanted: Switch) => unknown[]): Config {
  const usesOf = (onlyAdjusts: boolean): CompilerUse[] =>
    host.switches
      .filter((each) => (each.onlyAdjusts ?? false) === onlyAdjusts)
      .flatMap(read)
      .map((value) => useFrom(value, file));
  return { host, file, uses: usesOf(false), adjustments: usesOf(true) };
}

function configsIn(cx: Analysis, folder: string): Config[] {
  const { surroundings } = cx.project;
  const manifestFile = `${folder}/package.json`;
  const manifest = jsonObjectIn(surroundings.textOf(manifestFile));
  if (!manifest && !surroundings.exists(`${folder}/tsconfig.json`)) return [];
  return HOSTS.flatMap((host) => {
    const embedded = host.manifestField && manifest?.[host.manifestField];
    const inFiles = host.files.flatMap((name) => {
      const file = `${folder}/${name}`;
      const text = surroundings.textOf(file);
      return text === undefined ? [] : configOf(host, file, (wanted) => valuesOf(cx, file, text, wanted));
    });
    return embedded
      ? [...inFiles, configOf(host, manifestFile, (wanted) => switchesInData(embedded, wanted))]
      : inFiles;
  });
}

/** Innermost first, up to the outermost package. */
const configsAround = sharedQuery(
  (cx, folder: string): readonly Config[] => {
    const parent = path.posix.dirname(folder);
    const isTop = parent === folder || packagesAround(cx, parent).length === 0;
    return [...configsIn(cx, folder), ...(isTop ? [] : configsAround(cx, parent))];
  },
  () => [],
);

function agreed(uses: readonly CompilerUse[], file: string): CompilerUse {
  const [first = OFF] = uses;
  return uses.every((each) => JSON.stringify(each) === JSON.stringify(first)) ? first : unknown(file);
}

/** What a package's own configs say, if any of them has a switch. */
function statedBy(configs: readonly Config[]): CompilerUse | undefined {
  const stating = configs.filter(({ uses }) => uses.length > 0);
  const [first] = stating;
  if (!first) return undefined;
  const use = agreed(
    stating.flatMap(({ uses }) => uses),
    first.file,
  );
  if (use.kind !== 'on') return use;
  const overruling = configs.find(
    ({ host, uses, file }) =>
      uses.length === 0 &&
      ((host.filesOverride && host === first.host && isScript(file)) ||
        (host.ignoresBabelConfig && first.host === babel)),
  );
  if (overruling) return unknown(overruling.file);
  const adjusting = configs.find(({ adjustments }) => adjustments.length > 0);
  return adjusting && first.host === expo ? agreed(adjusting.adjustments, adjusting.file) : use;
}

const detectedIn = sharedQuery(
  (cx, folder: string): CompilerUse => {
    const packages = packagesAround(cx, folder);
    const home = packageOf(cx, `${folder}/index.js`)?.directory ?? folder;
    const configs = configsAround(cx, folder);
    const own = configs.filter(({ file }) => file.startsWith(`${home}/`));
    const stated = statedBy(own);
    if (stated) return stated;

    const builds = own.filter(({ host }) => host.isBuild);
    // A build further out may or may not take this package in.
    const outer = configs.find(({ uses }) => uses.some(({ kind }) => kind !== 'off'));
    if (outer && builds.length === 0) return unknown(outer.file);
    const dependent = packages.find((each) => COMPILER_PACKAGES.some((name) => dependsOn(each, name)));
    if (!dependent) return OFF;
    if (builds.length === 0) return unknown(`${dependent.directory}/package.json`);
    const borrowing = builds.find(({ file }) =>
      borrowsSettings(cx.project.surroundings.treeOf(file)!, packages),
    );
    return borrowing ? unknown(borrowing.file) : OFF;
  },
  () => OFF,
);

export function compilerUseIn(cx: Analysis, file: string): CompilerUse {
  const { reactCompiler } = cx.settings;
  if (reactCompiler === false || isInstalled(file)) return OFF;
  const detected = detectedIn(cx, path.posix.dirname(file));
  return reactCompiler === true && detected.kind !== 'on' ? ON : detected;
}

export function mayUseReactCompiler(cx: Analysis, file: string): boolean {
  return compilerUseIn(cx, file).kind !== 'off';
}
