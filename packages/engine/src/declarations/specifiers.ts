// The `hooks` setting: contracts for declarations that a typescript-eslint specifier picks out.
import path from 'node:path';
import { isInstalled, normalizePath, realPathOf } from '@stable-hooks/compiler';
import type { Node } from '@stable-hooks/compiler';
import type { Clause } from '../contracts/contract.ts';
import { parseClauses } from '../contracts/grammar.ts';
import type { Analysis } from '../core/analysis.ts';
import { perObject } from '../core/memo.ts';
import type { HookSetting } from '../core/settings.ts';
import { packageNameOf, packageOf, packagesAround } from '../program/packages.ts';
import { regExpIn } from '../settings/schema.ts';
import { contractFor, stablePathsOf } from '../settings/static-hooks.ts';
import { calledName, nameOf } from '../syntax/functions.ts';
import type { Imported } from '../syntax/imports.ts';
import { findAncestor, keyOf } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingOf } from '../syntax/scope.ts';

const clausesOf = perObject((setting: HookSetting) => parseClauses(setting.contract, 'setting'));

export function isModuleOf(packageName: string, module: string | undefined): boolean {
  return module === packageName || module?.startsWith(`${packageName}/`) === true;
}

function matcherFor(written: string): (text: string) => boolean {
  const regExp = regExpIn(written);
  // `test` would carry a position from one call to the next under the `g` and `y` flags.
  return (text) => (regExp ? text.search(regExp) >= 0 : text === written);
}

const nameMatchersOf = perObject((setting: HookSetting) => [setting.name].flat().map(matcherFor));

function isSameFile(cx: Analysis, written: string, file: string): boolean {
  // typescript-eslint starts even `/src/a.ts` from the project; we take an absolute path too.
  return [cx.settings.directory, cx.project.root]
    .flatMap((base) => [path.resolve(base, written), path.join(base, written)])
    .some((candidate) => realPathOf(normalizePath(candidate)) === realPathOf(file));
}

/** Whether a module name, or a path that starts with a package's name, is inside the written package. */
function isInPackage(written: string, module: string | undefined): boolean {
  if (!regExpIn(written)) return isModuleOf(written, module);
  // A relative import names no package, whatever the expression would match.
  const packageName = module && /^(?:@[^/]+\/)?[^./][^/]*/.exec(module)?.[0];
  return !!packageName && matcherFor(written)(packageName);
}

/** A file as `kit/lib/a.d.ts`, under each name of its package: as imported, as installed and as published. */
function packagePathsOf(cx: Analysis, file: string): string[] {
  const owner = packageOf(cx, file);
  const [, folder, inFolder] = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(.*)/.exec(file) ?? [];
  const inside = inFolder ?? file.slice(owner?.directory.length);
  return [packageNameOf(cx, file), folder, owner?.manifest.name].flatMap((name) =>
    typeof name === 'string' ? [name + inside] : [],
  );
}

function isDeclaredInPackage(cx: Analysis, written: string, holder: Node): boolean {
  const { path: file } = holder.file;
  const isNamedModule = (node: Node): boolean =>
    node.kind === 'ModuleDeclaration' &&
    (keyOf(node.name) === written ||
      (node.name?.kind === 'StringLiteral' && matcherFor(written)(node.name.text)));
  // The project's own package answers to its exact name only, so that a broad pattern excuses none of its hooks.
  const isOwn =
    !isInstalled(file) &&
    packageOf(cx, file)?.directory === packagesAround(cx, cx.project.root)[0]?.directory;
  return (
    packageNameOf(cx, file) === written ||
    (!isOwn && packagePathsOf(cx, file).some((each) => isInPackage(written, each))) ||
    findAncestor(holder, isNamedModule) !== undefined
  );
}

function matches(
  cx: Analysis,
  setting: HookSetting,
  holders: readonly Node[],
  imports: readonly Imported[],
  call: Call,
): boolean {
  const isNamed = (name: string): boolean => nameMatchersOf(setting).some((accepts) => accepts(name));
  const named = holders.filter((holder) => isNamed(nameOf(holder) ?? 'default'));
  switch (setting.from) {
    case 'file':
      return named.some(({ file }) =>
        setting.path === undefined ? !isInstalled(file.path) : isSameFile(cx, setting.path, file.path),
      );
    case 'lib': {
      const callee = call.expression;
      return (
        holders.length === 0 && callee.kind === 'Identifier' && !bindingOf(callee) && isNamed(callee.text)
      );
    }
    case 'package': {
      const importedName = ({ name }: Imported): string[] =>
        name === '*' ? ['default', calledName(call.expression) ?? ''] : [name];
      const isImported = (each: Imported): boolean =>
        importedName(each).some(isNamed) && isInPackage(setting.package, each.module);
      return (
        imports.some(isImported) || named.some((holder) => isDeclaredInPackage(cx, setting.package, holder))
      );
    }
  }
}

export function settingClauses(
  cx: Analysis,
  holders: readonly Node[],
  imports: readonly Imported[],
  call: Call,
): Clause[] {
  const { hooks, staticHooks = {} } = cx.settings;
  const name = calledName(call.expression) ?? '';
  const paths = Object.hasOwn(staticHooks, name) ? stablePathsOf(staticHooks[name]!) : [];
  const byName = paths.length > 0 ? parseClauses(contractFor(paths), 'setting') : [];
  return [
    ...byName,
    ...hooks.flatMap((setting) => (matches(cx, setting, holders, imports, call) ? clausesOf(setting) : [])),
  ];
}
