import type { Node } from '@stable-hooks/compiler';
import satisfies from 'semver/functions/satisfies.js';
import { query } from '../analysis.ts';
import type { Analysis } from '../analysis.ts';
import type { Clause } from '../contracts/contract.ts';
import { parseClauses } from '../contracts/grammar.ts';
import { isModuleOf } from '../contracts/specifiers.ts';
import type { Link } from '../hooks/callee.ts';
import { isInstalled, packageOf } from '../packages.ts';
import { nameOf } from '../syntax/functions.ts';
import type { Imported } from '../syntax/imports.ts';
import { findAncestor } from '../syntax/nodes.ts';
import { libraries } from './libraries/index.ts';
import type { Library } from './library.ts';

const librariesOf = query(
  (cx, file: string): readonly Library[] => {
    const { name = '', version = '' } = (isInstalled(file) && packageOf(cx, file)?.manifest) || {};
    return libraries.filter(
      ({ packages, versions }) => packages.includes(name) && satisfies(version, versions),
    );
  },
  () => [],
);

function declaredName(holder: Node): string | undefined {
  const named =
    holder.kind === 'CallSignature' ? findAncestor(holder, ({ name }) => name !== undefined) : holder;
  return named && nameOf(named);
}

export function catalogueClauses(
  cx: Analysis,
  links: readonly Link[],
  imports: readonly Imported[],
): Clause[] {
  for (const { holder } of links) {
    for (const { packages, hooks } of librariesOf(cx, holder.file.path)) {
      // Bundlers rename declarations, so the name under which the package exports one counts too.
      const exported = imports.filter(({ module }) => packages.some((name) => isModuleOf(name, module)));
      const names = [declaredName(holder), ...exported.map(({ name }) => name)];
      const name = names.find((each) => each !== undefined && Object.hasOwn(hooks, each));
      if (name !== undefined) return parseClauses(hooks[name]!, 'catalogue');
    }
  }
  return [];
}
