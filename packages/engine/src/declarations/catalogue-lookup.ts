import type { Node } from '@stable-hooks/compiler';
import satisfies from 'semver/functions/satisfies.js';
import { libraries } from '../catalogue/libraries/index.ts';
import type { Library } from '../catalogue/library.ts';
import type { Clause } from '../contracts/contract.ts';
import { parseEntryKey } from '../contracts/entry-key.ts';
import { parseClauses } from '../contracts/grammar.ts';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { perObject } from '../core/memo.ts';
import type { Link } from '../program/callee.ts';
import { describedPackage, installedVersion } from '../program/packages.ts';
import type { Imported } from '../syntax/imports.ts';
import { declaresType } from '../syntax/kinds.ts';
import { findAncestor, keyOf } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { hasForm } from './call-forms.ts';
import { isModuleOf } from './specifiers.ts';

const librariesAt = (name: string, version: string): Library[] =>
  libraries.filter(({ packages, versions }) => packages.includes(name) && satisfies(version, versions));

export const librariesOf = sharedQuery(
  (cx, file: string): readonly Library[] => {
    const { name = '', version = '' } = describedPackage(cx, file) ?? {};
    return librariesAt(name, version);
  },
  () => [],
);

const entriesOf = perObject(({ hooks }: Library) =>
  Object.entries(hooks).map(([key, contract]) => ({ ...parseEntryKey(key), contract })),
);

const METHOD_NAMES = new Set(
  libraries
    .flatMap(({ hooks }) => Object.keys(hooks))
    .flatMap((key) => /^[\w$]+\.([\w$]+)/.exec(key)?.[1] ?? []),
);

export const isCataloguedMethod = (name: string | undefined): boolean => METHOD_NAMES.has(name ?? '');

/** The `next/navigation` of `declare module 'next/navigation'`, in which Next's typed routes declare its hooks again. */
function moduleAround({ parent, file }: Node): string | undefined {
  const name =
    file.isDeclaration && parent?.parent?.kind === 'ModuleDeclaration' ? parent.parent.name : undefined;
  return name?.kind === 'StringLiteral' ? name.text : undefined;
}

function librariesDeclaring(cx: Analysis, holder: Node): readonly Library[] {
  const module = moduleAround(holder);
  const owner =
    module &&
    libraries.find(({ packages, subPaths = {} }) =>
      Object.keys(subPaths).some((each) => module === `${packages[0]}/${each}`),
    )?.packages[0];
  return owner
    ? librariesAt(owner, installedVersion(cx, holder.file.path, owner) ?? '')
    : librariesOf(cx, holder.file.path);
}

/** By where it is declared, so that it makes no difference how the call's file came by it. */
function isInSubPath({ packages, subPaths }: Library, subPath: string, holder: Node): boolean {
  const module = moduleAround(holder);
  return module
    ? module === `${packages[0]}/${subPath}`
    : holder.file.path.endsWith(`/${subPaths![subPath]}`);
}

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
  call: Call,
  links: readonly Link[],
  imports: readonly Imported[],
): Clause[] {
  for (const { holder, signatures } of links) {
    for (const library of librariesDeclaring(cx, holder)) {
      // Bundlers rename declarations, so the name under which the package exports one counts too.
      const exported = imports.filter(({ module }) =>
        library.packages.some((name) => isModuleOf(name, module)),
      );
      const names = [
        declaredName(holder),
        ...signatures.map(({ node }) => declaredName(node)),
        ...exported.map(({ name }) => name),
      ];
      const entry = names
        .flatMap((name) => entriesOf(library).filter((each) => each.name === name))
        .find(
          ({ subPath, conditions }) =>
            (!subPath || isInSubPath(library, subPath, holder)) && hasForm(cx, call, conditions),
        );
      if (entry) return parseClauses(entry.contract, 'catalogue');
    }
  }
  return [];
}
