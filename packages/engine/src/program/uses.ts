// Finds the uses of a module's variable across the program.
//
//   import { Theme as Look } from './theme';    // followed
//   const { Theme } = await import('./theme');  // not followed, so the list is incomplete
import { isInstalled } from '@stable-hooks/compiler';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { memoized } from '../core/memo.ts';
import { isImportOrExportName } from '../syntax/kinds.ts';
import { nodeAtOffset } from '../syntax/locate.ts';
import { findAncestor, keyOf } from '../syntax/nodes.ts';
import { bindingDeclaredBy, isExported, referencesTo, variableOf } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { declarationsNamedBy } from './callee.ts';
import { allTwins } from './twin-files.ts';

export interface Uses {
  /** Each is an expression for the variable, such as `Theme` or `contexts.Theme`. */
  readonly expressions: readonly Node[];
  /** The names under which modules export it. */
  readonly exportedAs: ReadonlySet<string>;
  /** False if it is also reached in a way that cannot be followed. */
  readonly isComplete: boolean;
}

export const ownPaths = sharedQuery(
  ({ project }): readonly string[] =>
    project.paths().filter((path) => !isInstalled(path) && !/\.(d\.[cm]?ts|json)$/.test(path)),
  () => [],
);

function ownFilesMatching(cx: Analysis, test: (text: string) => boolean): SourceFile[] {
  return ownPaths(cx, null).flatMap((path) => (test(cx.project.textOf(path)) && cx.project.file(path)) || []);
}

function mentionsOf(file: SourceFile, name: string): Node[] {
  const mentions: Node[] = [];
  for (
    let offset = file.text.indexOf(name);
    offset >= 0;
    offset = file.text.indexOf(name, offset + name.length)
  ) {
    const isWord =
      !/[\w$]/.test(file.text[offset - 1] ?? '') && !/[\w$]/.test(file.text[offset + name.length] ?? '');
    const node = isWord ? nodeAtOffset(file, offset) : undefined;
    if (node && keyOf(node) === name) mentions.push(node);
  }
  return mentions;
}

function standFor(cx: Analysis, declarations: readonly Node[], binding: Binding): boolean {
  const targets = declarations.flatMap((each) =>
    each.kind === 'ExportAssignment' ? declarationsNamedBy(cx, each.expression) : [each],
  );
  return targets.some((each) => binding.declarations.includes(each));
}

export const usesOf = sharedQuery(
  (cx, binding: Binding): Uses => {
    const expressions: Node[] = [];
    const exportedAs = new Set<string>();
    const followed = new Set<Binding>();
    let isComplete = true;
    const isIt = (declarations: readonly Node[]): boolean => standFor(cx, declarations, binding);

    function follow(local: Binding | undefined): void {
      if (!local || followed.has(local)) return;
      followed.add(local);
      for (const reference of referencesTo(local)) {
        if (reference.parent.kind === 'ExportSpecifier') exportedAs.add(keyOf(reference.parent.name)!);
        else if (reference.parent.kind === 'ExportAssignment') exportedAs.add('default');
        else expressions.push(reference);
      }
    }

    function consider(mention: Node): void {
      const { parent } = mention;
      if (parent.kind === 'ImportSpecifier' || parent.kind === 'ImportClause') {
        if (isIt(cx.project.declarationsOf(parent.name!))) follow(bindingDeclaredBy(parent));
      } else if (parent.kind === 'ExportSpecifier') {
        if (isIt(cx.project.declarationsOf(parent.name))) exportedAs.add(keyOf(parent.name)!);
      } else if (parent.kind === 'PropertyAccessExpression' && parent.name === mention) {
        const declarations = cx.project.declarationsOf(mention);
        if (declarations.length === 0) isComplete = false;
        else if (isIt(declarations) && !findAncestor(parent, ({ kind }) => kind === 'JsxClosingElement'))
          expressions.push(parent);
      } else if (parent.kind === 'BindingElement' || parent.kind === 'ElementAccessExpression') {
        // Perhaps taken from a dynamic import.
        isComplete = false;
      }
    }

    if (isExported(binding))
      exportedAs.add(variableOf(binding.declarations[0]).hasModifier('Default') ? 'default' : binding.name);
    follow(binding);
    for (const name of exportedAs) {
      const isDefault = name === 'default';
      for (const file of ownFilesMatching(cx, (text) => isDefault || text.includes(name))) {
        const defaults = isDefault ? file.nodesOf('ImportClause').flatMap((clause) => clause.name ?? []) : [];
        const mentions = mentionsOf(file, name).filter(
          ({ parent }) =>
            !isDefault || isImportOrExportName(parent) || parent.kind === 'PropertyAccessExpression',
        );
        for (const mention of [...defaults, ...mentions]) consider(mention);
      }
    }
    if (
      exportedAs.size > 0 &&
      looseNamespaces(cx, null).some((module) => moduleExports(cx, module, binding, exportedAs))
    )
      isComplete = false;
    // The checker leads no import to a twin, though a bundler does.
    const twins =
      exportedAs.size > 0 ? allTwins(cx, null).flatMap((path) => cx.project.file(path) ?? []) : [];
    if (twins.some((twin) => moduleExports(cx, twin, binding, exportedAs))) isComplete = false;
    return { expressions, exportedAs, isComplete };
  },
  (): Uses => ({ expressions: [], exportedAs: new Set(), isComplete: false }),
);

/** Modules whose namespace object is handed around whole, as in `Object.values(contexts)`. */
const looseNamespaces = sharedQuery(
  (cx): readonly SourceFile[] => {
    const importsNamespace = (text: string): boolean =>
      /\*\s*as\s+[\w$]+\s+from\s*['"](?!react['"])/.test(text);
    const imports = ownFilesMatching(cx, importsNamespace).flatMap((file) => file.nodesOf('NamespaceImport'));
    const isLoose = (declaration: Node): boolean =>
      referencesTo(bindingDeclaredBy(declaration)!).some(
        ({ parent }) => parent.kind !== 'PropertyAccessExpression',
      );
    const modules = imports.filter(isLoose).flatMap(({ name }) => cx.project.declarationsOf(name!));
    return modules.flatMap(({ kind, file }) =>
      kind === 'SourceFile' && !isInstalled(file.path) ? [file] : [],
    );
  },
  () => [],
);

const exportsOf = sharedQuery(
  ({ project }, file: SourceFile) =>
    memoized(
      (name: string) => project.exportOf(file, name),
      () => [],
    ),
  () => () => [],
);

/** The names under which a module may be exported whole, as in `export * as name`. */
const namespaceNames = sharedQuery(
  (cx): readonly string[] =>
    ownPaths(cx, null).flatMap((path) =>
      [...cx.project.textOf(path).matchAll(/\*\s*as\s+([\w$]+)/g)].map(([, name]) => name!),
    ),
  () => [],
);

/** Whether a module exports a variable under one of these names, itself or inside a namespace. */
export function moduleExports(
  cx: Analysis,
  module: SourceFile,
  binding: Binding,
  names: Iterable<string>,
): boolean {
  const modules = new Set([module]);
  for (const each of modules) {
    const declarationsOf = exportsOf(cx, each);
    if ([...names].some((name) => standFor(cx, declarationsOf(name), binding))) return true;
    for (const { kind, file } of [...new Set(['default', ...namespaceNames(cx, null)])].flatMap(
      declarationsOf,
    )) {
      if (kind === 'SourceFile' && !isInstalled(file.path)) modules.add(file);
    }
  }
  return false;
}
