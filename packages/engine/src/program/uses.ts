// Finds the uses of a module's variable across the program.
//
//   import { Theme as Look } from './theme';    // followed
//   const { Theme } = await import('./theme');  // not followed, so the list is incomplete
import { isInstalled } from '@stable-hooks/compiler';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { perObject } from '../core/memo.ts';
import { incomplete, searched } from '../core/search.ts';
import type { Incomplete, Search } from '../core/search.ts';
import { callsOf } from '../syntax/calls.ts';
import { isImportOrExportName } from '../syntax/kinds.ts';
import { nodeAtOffset } from '../syntax/locate.ts';
import { findAncestor, keyOf } from '../syntax/nodes.ts';
import type { Call } from '../syntax/nodes.ts';
import { bindingDeclaredBy, isExported, referencesTo, variableOf } from '../syntax/scope.ts';
import type { Binding } from '../syntax/scope.ts';
import { isModule } from '../syntax/search.ts';
import { declarationsNamedBy, declarationsOfImport, firstImportLike } from './callee.ts';
import { importStemOf, namesOnlyAFolder, pathsImportingModule, stemOfSpecifier } from './import-index.ts';
import { inProgramOrder, ownPaths, ownPathsMentioning } from './text-search.ts';
import { allTwins } from './twin-files.ts';

export interface Uses {
  /** Each is an expression for the variable, such as `Theme` or `contexts.Theme`. */
  readonly expressions: readonly Node[];
  /** The names under which modules export it. */
  readonly exportedAs: ReadonlySet<string>;
}

const filesAt = ({ project }: Analysis, paths: readonly string[]): SourceFile[] =>
  [...project.files(paths)].map(([, file]) => file);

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

/** A module's default export has no name to search for, so its file's name stands in. */
function mayImportFrom(specifier: string, stems: ReadonlySet<string>): boolean {
  return namesOnlyAFolder(specifier) || stems.has(stemOfSpecifier(specifier));
}

function specifierOf(node: Node): Node | undefined {
  const statement = findAncestor(
    node,
    (each) => each.kind === 'ImportDeclaration' || each.kind === 'ExportDeclaration',
  );
  return statement?.moduleSpecifier;
}

export function dynamicImportsIn(file: SourceFile): Call[] {
  const isImport = ({ expression }: Call): boolean =>
    expression.kind === 'ImportKeyword' || keyOf(expression) === 'require';
  return /\b(import|require)\s*\(/.test(file.text) ? callsOf(file).filter(isImport) : [];
}

interface DefaultImports {
  /** The names that stand for some module's default export. */
  readonly mentions: readonly Node[];
  /** The specifiers of the modules that are imported whole. */
  readonly wholeImports: readonly Node[];
}

const defaultImportsIn = perObject((file: SourceFile): DefaultImports => {
  const bindings = file.nodesOf('ImportClause').flatMap((clause) => bindingDeclaredBy(clause) ?? []);
  const renamed = mentionsOf(file, 'default').filter(({ parent }) => isImportOrExportName(parent));
  const wholeImports = [
    ...dynamicImportsIn(file).flatMap((call) => call.arguments[0] ?? []),
    ...file.nodesOf('NamespaceImport', 'NamespaceExport').flatMap((each) => specifierOf(each) ?? []),
    ...file
      .nodesOf('ImportEqualsDeclaration')
      .flatMap(({ children }) => children.at(-1)!.children.filter(({ kind }) => kind === 'StringLiteral')),
  ];
  return { mentions: [...bindings.map(({ identifier }) => identifier), ...renamed], wholeImports };
});

/** Asks about all these names at once. */
function expectImports({ project }: Analysis, mentions: readonly Node[]): void {
  const bindings = mentions.flatMap(({ parent }) =>
    parent.kind === 'ImportSpecifier' || parent.kind === 'ImportClause'
      ? (bindingDeclaredBy(parent) ?? [])
      : [],
  );
  project.expectDeclarationsOf([...new Set(bindings.map((binding) => firstImportLike(project, binding)))]);
}

/** Within the program. `outside-users.ts` says whether there may be more. */
export const usesOf = sharedQuery(
  (cx, binding: Binding): Search<Uses> => {
    const expressions: Node[] = [];
    const exportedAs = new Set<string>();
    const followed = new Set<Binding>();
    /** The modules whose default export it is. */
    const modules = new Set<string>();
    const stems = new Set<string>();
    let gap: Incomplete | undefined;

    function exportAs(name: string, { file }: Node): void {
      if (name === 'default' && !modules.has(file.path)) {
        modules.add(file.path);
        stems.add(importStemOf(file.path));
        // It goes to the end, and so is searched for again.
        exportedAs.delete(name);
      }
      exportedAs.add(name);
    }

    function follow(local: Binding | undefined): void {
      if (!local || followed.has(local)) return;
      followed.add(local);
      for (const reference of referencesTo(local)) {
        if (reference.parent.kind === 'ExportSpecifier') exportAs(keyOf(reference.parent.name)!, reference);
        else if (reference.parent.kind === 'ExportAssignment') exportAs('default', reference);
        else expressions.push(reference);
      }
    }

    function isIt(name: Node, isDefault: boolean): boolean {
      const imported =
        name.parent.kind === 'ImportSpecifier' || name.parent.kind === 'ImportClause'
          ? bindingDeclaredBy(name.parent)
          : undefined;
      const declarations = imported ? declarationsOfImport(cx, imported) : cx.project.declarationsOf(name);
      const isUnresolved = declarations.every(isUntypedModule);
      if (isUnresolved && (!isDefault || mayImportFrom(keyOf(specifierOf(name)) ?? '', stems)))
        gap ??= incomplete('a name that does not resolve may stand for it', name);
      return standFor(cx, declarations, binding);
    }

    function consider(mention: Node, isDefault: boolean): void {
      const { parent } = mention;
      if (parent.kind === 'ImportSpecifier' || parent.kind === 'ImportClause') {
        if (isIt(parent.name!, isDefault)) follow(bindingDeclaredBy(parent));
      } else if (parent.kind === 'ExportSpecifier') {
        if (isIt(parent.name, isDefault)) exportAs(keyOf(parent.name)!, parent);
      } else if (parent.kind === 'PropertyAccessExpression' && parent.name === mention) {
        if (isIt(mention, isDefault) && !findAncestor(parent, ({ kind }) => kind === 'JsxClosingElement'))
          expressions.push(parent);
      } else if (
        !isDefault &&
        (parent.kind === 'BindingElement' || parent.kind === 'ElementAccessExpression')
      ) {
        gap ??= incomplete('it may be taken from a module that is imported whole', mention);
      }
    }

    function searchForDefault(): void {
      const paths = inProgramOrder(
        cx,
        [...modules].flatMap((module) => pathsImportingModule(cx, module)),
      );
      const imports = filesAt(cx, paths).map(defaultImportsIn);
      const mentions = imports.flatMap((each) => each.mentions);
      expectImports(cx, mentions);
      for (const mention of mentions) consider(mention, true);
      const wholes = imports.flatMap((each) => each.wholeImports);
      // An alias need not spell the name of its file.
      const targets = cx.project.modulesAt(
        wholes.map(({ file, start }) => ({ path: file.path, offset: start + 1 })),
      );
      const whole = wholes.find((each, index) => {
        const target = targets[index];
        return target === undefined
          ? mayImportFrom(keyOf(each) ?? '?', stems)
          : modules.has(target) || stems.has(stemOfSpecifier(keyOf(each) ?? ''));
      });
      if (whole) gap ??= incomplete('its module may be imported whole', whole);
    }

    if (isExported(binding))
      exportAs(
        variableOf(binding.declarations[0]).hasModifier('Default') ? 'default' : binding.name,
        binding.identifier,
      );
    follow(binding);
    for (const name of exportedAs) {
      if (name === 'default') searchForDefault();
      else {
        const mentions = filesAt(cx, ownPathsMentioning(cx, name)).flatMap((file) => mentionsOf(file, name));
        expectImports(cx, mentions);
        for (const mention of mentions) consider(mention, false);
      }
    }
    const exportsIt = (module: SourceFile): boolean => moduleExports(cx, module, binding, exportedAs);
    if (exportedAs.size > 0 && looseNamespaces(cx, null).some(exportsIt))
      gap ??= incomplete('its module is handed around whole');
    if (binding.scope.kind === 'SourceFile' && !isModule(binding.scope.file))
      gap ??= incomplete('it is a global', binding.identifier);
    // The checker leads no import to a twin, though a bundler does.
    const twins =
      exportedAs.size > 0 ? allTwins(cx, null).flatMap((path) => cx.project.file(path) ?? []) : [];
    if (twins.some(exportsIt)) gap ??= incomplete('a file for another platform exports it');
    return searched({ expressions: [...new Set(expressions)], exportedAs }, gap);
  },
  (): Search<Uses> =>
    searched({ expressions: [], exportedAs: new Set() }, incomplete('it is defined in terms of itself')),
);

/** `declare module '~/*';` resolves an import, and says nothing of what it is. */
function isUntypedModule(declaration: Node): boolean {
  return declaration.kind === 'ModuleDeclaration' && declaration.name?.kind === 'StringLiteral';
}

/** Modules whose namespace object is handed around whole, as in `Object.values(contexts)`. */
const looseNamespaces = sharedQuery(
  (cx): readonly SourceFile[] => {
    const importsNamespace = (path: string): boolean =>
      /\*\s*as\b(?!\s+[\w$]+\s+from\s*['"]react['"])/.test(cx.project.textOf(path));
    const imports = filesAt(cx, ownPaths(cx, null).filter(importsNamespace)).flatMap((file) =>
      file.nodesOf('NamespaceImport'),
    );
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
    const exported = cx.project.exportNamesOf(each);
    const declarationsOf = (name: string): readonly Node[] =>
      exported.has(name) ? cx.project.exportOf(each, name) : [];
    if ([...names].some((name) => standFor(cx, declarationsOf(name), binding))) return true;
    for (const { kind, file } of [...new Set(['default', ...namespaceNames(cx, null)])].flatMap(
      declarationsOf,
    )) {
      if (kind === 'SourceFile' && !isInstalled(file.path)) modules.add(file);
    }
  }
  return false;
}
