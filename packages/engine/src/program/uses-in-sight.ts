// The uses of a variable that are cheap to find. They show that something happens, never that nothing does.
//
//   import Row from './Row';  // found: a default export goes by its file's name
//   import Row from '@row';   // missed, if that is an alias of `Row.tsx` under another name
import type { Node } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { holderOf, isComponentWrapper } from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { exportsExpression, isJsxOpening } from '../syntax/kinds.ts';
import { callOf, isAccess, keyOf, outermost, unwrap } from '../syntax/nodes.ts';
import type { Call, JsxOpening } from '../syntax/nodes.ts';
import { bindingDeclaredBy, bindingOf, isExported, referencesTo, variableOf } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { mayMention } from '../syntax/search.ts';
import { declarationsOfImport, firstImportLike } from './callee.ts';
import { importStemOf, pathsImportingWord } from './import-index.ts';

export function isTestOrStory(path: string): boolean {
  return /(\.(test|spec|stories|story|cy)\.\w+$|\/(__tests__|__mocks__|\.storybook)\/|\/test-?utils?\b[^/]*$)/i.test(
    path,
  );
}

/** `Row` in `export default memo(Row)`. */
function unwrapped(declaration: Node): Node {
  let node = declaration.kind === 'ExportAssignment' ? unwrap(declaration.expression) : declaration;
  while (isComponentWrapper(node) && node.arguments[0]) node = unwrap(node.arguments[0]);
  return node;
}

function importsOf(cx: Analysis, binding: Binding, name: string): Binding[] {
  const isDefault = name === 'default';
  const word = isDefault ? importStemOf(binding.scope.file.path) : name;
  const imports = [...cx.project.files(pathsImportingWord(cx, word))].flatMap(([, file]) => {
    const named = file
      .identifiersNamed(word, file.root)
      .filter(({ parent }) => parent.kind === 'ImportSpecifier');
    const clauses = isDefault
      ? file.nodesOf('ImportClause').filter(({ parent }) => mayMention(parent, word))
      : [];
    return [...named.map(({ parent }) => parent), ...clauses].flatMap(
      (each) => bindingDeclaredBy(each) ?? [],
    );
  });
  const isIt = (declaration: Node): boolean => {
    const node = unwrapped(declaration);
    return node.kind === 'Identifier' ? bindingOf(node) === binding : binding.declarations.includes(node);
  };
  cx.project.expectDeclarationsOf([...new Set(imports.map((each) => firstImportLike(cx.project, each)))]);
  return [...new Set(imports)].filter((each) => declarationsOfImport(cx, each).some(isIt));
}

export const usesInSightOf = sharedQuery(
  (cx, binding: Binding): readonly Node[] => {
    const own = referencesTo(binding);
    const names = own.flatMap((use) => {
      if (use.parent.kind === 'ExportSpecifier') return keyOf(use.parent.name) ?? [];
      return holderOf(use).kind === 'ExportAssignment' ? ['default'] : [];
    });
    if (isExported(binding))
      names.push(variableOf(binding.declarations[0]).hasModifier('Default') ? 'default' : binding.name);
    const imported = [...new Set(names)]
      .flatMap((name) => importsOf(cx, binding, name))
      .flatMap(referencesTo);
    return [...own, ...imported].filter((use) => !exportsExpression(holderOf(use)));
  },
  () => [],
);

export type CallOrElement = Call | JsxOpening;

export interface Callers {
  readonly sites: readonly CallOrElement[];
  /** It is also used in another way, such as `component={Row}`. */
  readonly isHandedOn: boolean;
}

export const callersInSightOf = sharedQuery(
  (cx, fn: FunctionNode): Callers => {
    const sites: CallOrElement[] = [];
    let isHandedOn = false;
    const bindings = new Set([bindingDeclaredBy(fn.kind === 'FunctionDeclaration' ? fn : holderOf(fn))]);
    for (const use of iterateUses(cx, bindings)) {
      const { parent } = outermost(use);
      const site = isJsxOpening(parent) ? parent : callOf(use);
      if (site) sites.push(site);
      else if (holderOf(use).kind === 'VariableDeclaration') bindings.add(bindingDeclaredBy(holderOf(use)));
      else isHandedOn ||= !isAccess(parent);
    }
    return { sites: sites.filter(({ file }) => !isTestOrStory(file.path)), isHandedOn };
  },
  () => ({ sites: [], isHandedOn: true }),
);

/** The set may grow meanwhile. */
function* iterateUses(cx: Analysis, bindings: ReadonlySet<Binding | undefined>): Generator<Node> {
  for (const binding of bindings) if (binding) yield* usesInSightOf(cx, binding);
}
