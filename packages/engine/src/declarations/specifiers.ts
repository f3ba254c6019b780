// The `hooks` setting: contracts for declarations that a typescript-eslint specifier picks out.
import path from 'node:path';
import { isInstalled, normalizePath, realPathOf } from '@stable-hooks/compiler';
import type { Node } from '@stable-hooks/compiler';
import type { Clause } from '../contracts/contract.ts';
import { parseClauses } from '../contracts/grammar.ts';
import type { Analysis } from '../core/analysis.ts';
import { perObject } from '../core/memo.ts';
import type { HookSetting } from '../core/settings.ts';
import { packageNameOf } from '../program/packages.ts';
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

function isSameFile(cx: Analysis, written: string, file: string): boolean {
  return [cx.settings.directory, cx.project.root].some(
    (base) => realPathOf(normalizePath(path.resolve(base, written))) === realPathOf(file),
  );
}

function matches(
  cx: Analysis,
  setting: HookSetting,
  holders: readonly Node[],
  imports: readonly Imported[],
  call: Call,
): boolean {
  const names = [setting.name].flat();
  const named = holders.filter((holder) => names.includes(nameOf(holder) ?? 'default'));
  switch (setting.from) {
    case 'file':
      return named.some(({ file }) =>
        setting.path === undefined ? !isInstalled(file.path) : isSameFile(cx, setting.path, file.path),
      );
    case 'lib': {
      const callee = call.expression;
      return (
        holders.length === 0 &&
        callee.kind === 'Identifier' &&
        !bindingOf(callee) &&
        names.includes(callee.text)
      );
    }
    case 'package': {
      const importedName = ({ name }: Imported): string[] =>
        name === '*' ? ['default', calledName(call.expression) ?? ''] : [name];
      const isImported = (each: Imported): boolean =>
        isModuleOf(setting.package, each.module) && importedName(each).some((name) => names.includes(name));
      const isDeclared = (holder: Node): boolean =>
        packageNameOf(cx, holder.file.path) === setting.package ||
        findAncestor(
          holder,
          (each) => each.kind === 'ModuleDeclaration' && keyOf(each.name) === setting.package,
        ) !== undefined;
      return imports.some(isImported) || named.some(isDeclared);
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
