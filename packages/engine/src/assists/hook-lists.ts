// Turns another linter's list of hooks, which goes by name, into settings, which go by declaration.
import { isInstalled, relativePath } from '@stable-hooks/compiler';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import type { HookSetting } from '../core/settings.ts';
import { dependencyCallsOf } from '../declarations/callback-roles.ts';
import { wrapperRoles } from '../declarations/wrappers.ts';
import { identityGiven } from '../hooks/claim-proof.ts';
import { definitionOf, hookDefinitionsIn } from '../hooks/definitions.ts';
import { calleeOf } from '../program/callee.ts';
import { packageNameOf } from '../program/packages.ts';
import { phraseOf } from '../rules/wording.ts';
import { contractFor } from '../settings/static-hooks.ts';
import { ANY_NAME, callsNamed } from '../syntax/calls.ts';
import { holderOf, isFunction, nameOf } from '../syntax/functions.ts';
import type { Call } from '../syntax/nodes.ts';
import { valueForAnyCaller } from '../values/expressions/any-caller.ts';
import { isStable } from '../values/model/identity.ts';
import { memberAt } from '../values/model/value.ts';

export interface ListedHook {
  readonly name: string;
  readonly stable: readonly (readonly string[])[];
  readonly takes?: { readonly callback: number; readonly deps: number };
}

export interface Conversion {
  readonly settings: HookSetting[];
  readonly notes: string[];
}

type Specifier =
  | { from: 'file'; path: string; name: string }
  | { from: 'package'; package: string; name: string }
  | { from: 'lib'; name: string };

/** One of the hooks that go by a name. */
interface Namesake {
  readonly cx: Analysis;
  readonly specifier: Specifier;
  readonly holder?: Node;
  readonly calls: Call[];
}

function specifierOf(
  cx: Analysis,
  name: string,
  holder: Node | undefined,
  module: string | undefined,
  directory: string,
): Specifier {
  if (holder && !isInstalled(holder.file.path))
    return {
      from: 'file',
      path: relativePath(directory, holder.file.path),
      name: nameOf(holder) ?? 'default',
    };
  const imported = module && /^(@[^/]+\/)?[^/]+/.exec(module)?.[0];
  const declaring = holder && packageNameOf(cx, holder.file.path);
  if (declaring) return { from: 'package', package: declaring, name: nameOf(holder) ?? name };
  return imported ? { from: 'package', package: imported, name } : { from: 'lib', name };
}

function namesakesOf(
  name: string,
  files: readonly { cx: Analysis; file: SourceFile }[],
  directory: string,
): Namesake[] {
  const found = new Map<string, Namesake>();
  function add(cx: Analysis, holder: Node | undefined, module?: string): Namesake {
    const specifier = specifierOf(cx, name, holder, module, directory);
    const key = JSON.stringify(specifier);
    if (!found.has(key)) found.set(key, { cx, specifier, holder, calls: [] });
    return found.get(key)!;
  }
  for (const { cx, file } of files.filter((each) => each.file.text.includes(name))) {
    for (const call of callsNamed(file, ANY_NAME, (each) => each === name)) {
      const { links, imports } = calleeOf(cx, call.expression);
      const namesake = add(cx, links[0]?.holder, imports[0]?.module);
      if (namesake.cx === cx) namesake.calls.push(call);
    }
    for (const { node } of hookDefinitionsIn(cx, file).filter((each) => each.name === name))
      add(cx, isFunction(node) && !node.name ? holderOf(node) : node);
  }
  return [...found.values()];
}

export function convertListedHook(
  listed: ListedHook,
  files: readonly { cx: Analysis; file: SourceFile }[],
  directory: string,
): Conversion {
  const { name, takes } = listed;
  const namesakes = namesakesOf(name, files, directory);
  const notes = namesakes.length === 0 ? [`${name} is left out: no file defines or calls it.`] : [];
  const settings = namesakes.flatMap(({ cx, specifier, holder, calls }): HookSetting[] => {
    const body = holder && definitionOf(cx, holder).body;
    const unproved = listed.stable.filter((keys) => {
      const part = keys.length > 0 ? `'${keys.join('.')}' of ${name}` : `The result of ${name}`;
      const atCalls = calls.map((call) => memberAt(valueForAnyCaller(cx, call), keys).identity);
      const all = [...(body ? [identityGiven(cx, body, keys, [])] : []), ...atCalls];
      const refuted = all.find(({ kind }) => kind === 'changes' || kind === 'fresh');
      const isProved = (calls.length > 0 ? atCalls : all).every(isStable) && all.length > 0;
      if (refuted)
        notes.push(
          `Warning: ${part} is listed as stable, but that is false: it ${phraseOf(cx, undefined, refuted.reason)}. It is left out.`,
        );
      else if (isProved) notes.push(`${part} needs no entry: it is known to be stable.`);
      return !refuted && !isProved;
    });

    const roles = calls[0]
      ? dependencyCallsOf(cx, calls[0]).map(({ role }) => role)
      : body
        ? wrapperRoles(cx, body.node)
        : [];
    const isKnown = roles.some(
      ({ callback, deps }) => callback.index === takes?.callback && deps.index === takes.deps,
    );
    if (isKnown) notes.push(`The dependencies of ${name} need no entry: they are checked already.`);
    const role =
      takes && !isKnown
        ? [`${/Memo|Callback/.test(name) ? 'memo' : 'effect'}(${takes.callback}, ${takes.deps})`]
        : [];
    const contracts = [...(unproved.length > 0 ? [contractFor(unproved)] : []), ...role];
    return contracts.length > 0
      ? [{ ...specifier, contract: contracts.length === 1 ? contracts[0]! : contracts }]
      : [];
  });
  if (settings.length > 1)
    notes.push(
      `Warning: ${settings.length} different hooks are named ${name}, and each gets an entry. Check that all are true.`,
    );
  return { settings, notes };
}
