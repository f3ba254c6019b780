// What else an imported name may stand for, since a file on its way has twins.
//
//   import { useHeight } from './hooks';  // hooks/index.ts passes it on from keyboard.ts,
//                                         // so keyboard.ios.ts has a rival, as has hooks/index.web.ts
import { isInstalled } from '@stable-hooks/compiler';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import type { Analysis } from '../core/analysis.ts';
import { importPathOf } from '../syntax/import-paths.ts';
import type { ImportPath } from '../syntax/import-paths.ts';
import { keyOf } from '../syntax/nodes.ts';
import { firstSpecifierLike } from './module-keys.ts';
import { allTwins, isDescribedBy, twinsOf } from './twin-files.ts';

export interface Rival {
  /** The twin. */
  readonly path: string;
  /** The import that may lead to it. */
  readonly at: Node;
  readonly name: string;
  /** None if the twin is not in the program, or has no such export. */
  readonly declarations: readonly Node[];
  /** The members that are then read from what they declare. */
  readonly keys: readonly string[];
  /** It is the script that the resolved declaration file describes. */
  readonly isDescribed: boolean;
}

const moduleAt = ({ project }: Analysis, specifier: Node): SourceFile | undefined =>
  project.declarationsOf(firstSpecifierLike(project, specifier)).find(({ kind }) => kind === 'SourceFile')
    ?.file;

/** An export, past any namespaces that lead to it. */
function exportAt(
  cx: Analysis,
  file: SourceFile | undefined,
  [name, ...keys]: readonly string[],
): Pick<Rival, 'declarations' | 'keys'> {
  const declarations = file && name !== undefined ? cx.project.exportOf(file, name) : [];
  const namespace = keys.length > 0 ? declarations.find(({ kind }) => kind === 'SourceFile') : undefined;
  return namespace ? exportAt(cx, namespace.file, keys) : { declarations, keys };
}

const starsIn = sharedQuery(
  (cx, file: SourceFile): readonly { specifier: Node; module: string | undefined }[] => {
    const specifiers = file
      .nodesOf('ExportDeclaration')
      .flatMap(({ exportClause, moduleSpecifier }) => (exportClause ? [] : (moduleSpecifier ?? [])));
    const modules = cx.project.modulesAt(
      specifiers.map(({ start }) => ({ path: file.path, offset: start + 1 })),
    );
    return specifiers.map((specifier, index) => ({ specifier, module: modules[index] }));
  },
  () => [],
);

/** The specifiers of the `export *` statements through which a name comes. */
function starsPassingOn(cx: Analysis, file: SourceFile, name: string): Node[] {
  const stars = starsIn(cx, file);
  const home = stars.length > 0 ? cx.project.exportOf(file, name)[0]?.file.path : undefined;
  const direct = home === undefined ? undefined : stars.find(({ module }) => module === home);
  const exportsIt = ({ module }: (typeof stars)[number]): boolean => {
    const source = module === undefined ? undefined : cx.project.file(module);
    return source !== undefined && cx.project.exportNamesOf(source).has(name);
  };
  // A barrel mostly takes a name straight from its home, which spares a look at all its other modules.
  return (direct && exportsIt(direct) ? [direct] : stars.filter(exportsIt)).map(({ specifier }) => specifier);
}

/** The imports from which a module passes a name on. */
function sourcesIn(cx: Analysis, file: SourceFile, [name, ...keys]: readonly string[]): ImportPath[] {
  const local = (node: Node): ImportPath[] => {
    const found = importPathOf(node);
    return found ? [{ ...found, names: [...found.names, ...keys] }] : [];
  };
  const defaults = name === 'default' ? file.nodesOf('ExportAssignment') : [];
  return [
    ...defaults.flatMap(({ expression }) => local(expression)),
    ...starsPassingOn(cx, file, name!).map((specifier) => ({ specifier, names: [name!, ...keys] })),
    ...file
      .nodesOf('ExportDeclaration')
      .flatMap(({ moduleSpecifier: specifier, exportClause }): ImportPath[] => {
        if (!exportClause) return [];
        if (exportClause.kind === 'NamespaceExport')
          return keyOf(exportClause.name) === name ? [{ specifier: specifier!, names: keys }] : [];
        return exportClause.children.flatMap((each) => {
          if (each.kind !== 'ExportSpecifier' || keyOf(each.name) !== name) return [];
          const original = each.propertyName ?? each.name;
          return specifier ? [{ specifier, names: [keyOf(original)!, ...keys] }] : local(original);
        });
      }),
  ];
}

export const rivalsOf = sharedQuery(
  (cx, expression: Node): readonly Rival[] => {
    const start = allTwins(cx, null).length > 0 ? importPathOf(expression) : undefined;
    const rivals: Rival[] = [];
    const seen = new Set<string>();
    const queue = start ? [start] : [];
    for (const { specifier, names } of queue) {
      const [name] = names;
      const module = name === undefined ? undefined : moduleAt(cx, specifier);
      if (name === undefined || !module || isInstalled(module.path)) continue;
      const enter = (file: SourceFile | undefined): void => {
        const key = `${file?.path} ${name}`;
        if (!file || seen.has(key)) return;
        seen.add(key);
        queue.push(...sourcesIn(cx, file, names));
      };
      enter(module);
      for (const path of twinsOf(cx, module.path, keyOf(specifier))) {
        if (path === specifier.file.path) continue;
        const twin = cx.project.file(path);
        const found = exportAt(cx, twin, names);
        enter(twin);
        // Both may pass on the same thing.
        const [first] = found.declarations;
        if (first && first === exportAt(cx, module, names).declarations[0]) continue;
        rivals.push({ path, at: specifier, name, ...found, isDescribed: isDescribedBy(path, module.path) });
      }
    }
    return rivals;
  },
  () => [],
);
