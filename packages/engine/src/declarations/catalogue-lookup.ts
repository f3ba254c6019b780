import type { Node } from '@stable-hooks/compiler';
import satisfies from 'semver/functions/satisfies.js';
import { libraries } from '../catalogue/libraries/index.ts';
import type { Library } from '../catalogue/library.ts';
import type { Clause } from '../contracts/contract.ts';
import { parseClauses } from '../contracts/grammar.ts';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import type { Link } from '../program/callee.ts';
import { describedPackage } from '../program/packages.ts';
import type { Imported } from '../syntax/imports.ts';
import { declaresType } from '../syntax/kinds.ts';
import { findAncestor, keyOf } from '../syntax/nodes.ts';
import { isModuleOf } from './specifiers.ts';

export const librariesOf = sharedQuery(
  (cx, file: string): readonly Library[] => {
    const { name = '', version = '' } = describedPackage(cx, file) ?? {};
    return libraries.filter(
      ({ packages, versions }) => packages.includes(name) && satisfies(version, versions),
    );
  },
  () => [],
);

export function declaredName(holder: Node): string | undefined {
  switch (holder.kind) {
    // Only a whole type names its signature: a function that a declaration takes or returns is another one.
    case 'CallSignature':
    case 'FunctionType':
      return declaresType(holder.parent) ? keyOf(holder.parent.name) : undefined;
    // A member may share its name with a hook that the package exports, and behave differently.
    case 'PropertySignature':
    case 'GetAccessor':
    case 'MethodDeclaration':
    case 'PropertyDeclaration':
    case 'MethodSignature':
      return `${keyOf(findAncestor(holder, ({ name }) => name !== undefined)?.name)}.${keyOf(holder.name)}`;
    case 'VariableDeclaration':
    case 'FunctionDeclaration':
      return keyOf(holder.name);
    default:
      return undefined;
  }
}

export function catalogueClauses(
  cx: Analysis,
  links: readonly Link[],
  imports: readonly Imported[],
): Clause[] {
  for (const { holder, signatures } of links) {
    for (const { packages, hooks } of librariesOf(cx, holder.file.path)) {
      // Bundlers rename declarations, so the name under which the package exports one counts too.
      const exported = imports.filter(({ module }) => packages.some((name) => isModuleOf(name, module)));
      const names = [
        declaredName(holder),
        ...signatures.map(({ node }) => declaredName(node)),
        ...exported.map(({ name }) => name),
      ];
      const name = names.find((each) => each !== undefined && Object.hasOwn(hooks, each));
      if (name !== undefined) return parseClauses(hooks[name]!, 'catalogue');
    }
  }
  return [];
}
