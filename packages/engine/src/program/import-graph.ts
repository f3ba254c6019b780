// Which files can end up in one tree of components: those that some one file imports, at any depth.
//
//   main.tsx -> store.tsx, main.tsx -> page.tsx   // a provider in `store.tsx` may be above a hook in `page.tsx`
//   admin.tsx -> store.tsx, main.tsx -> page.tsx  // it cannot
import { isInstalled } from '@stable-hooks/compiler';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { sharedQuery } from '../core/analysis.ts';
import { incomplete, searched } from '../core/search.ts';
import type { Search } from '../core/search.ts';
import { keyOf } from '../syntax/nodes.ts';
import { mentionsName } from '../syntax/search.ts';
import { ownPaths } from './text-search.ts';
import { dynamicImportsIn } from './uses.ts';

const SLOTS = ['children', 'Outlet', 'Slot', 'Stack', 'Tabs', 'Component'];

/**
 * For a file that nothing imports. An entry exports nothing, and a page's default export has no place for other
 * files' components. A framework's layout has, and named exports are for importers out of sight.
 */
function mayHoldOthers({ root }: SourceFile): boolean {
  const main = root.statements.find(
    (each) => each.kind === 'ExportAssignment' || each.hasModifier('Default'),
  );
  if (!main)
    return root.statements.some((each) => each.kind === 'ExportDeclaration' || each.hasModifier('Export'));
  return SLOTS.some((name) => mentionsName(main.kind === 'ExportAssignment' ? root : main, name));
}

function specifiersIn(file: SourceFile): Node[] {
  const written = file
    .nodesOf('ImportDeclaration', 'ExportDeclaration')
    .map(({ moduleSpecifier }) => moduleSpecifier);
  const dynamic = dynamicImportsIn(file).map((call) => call.arguments[0]);
  return [...written, ...dynamic].filter((each) => each !== undefined);
}

interface Graph {
  readonly imports: ReadonlyMap<string, readonly string[]>;
  readonly importers: ReadonlyMap<string, readonly string[]>;
  /** Files with an import that may be of our own code, and does not resolve. */
  readonly unsure: ReadonlySet<string>;
}

const graphOf = sharedQuery(
  (cx): Graph | undefined => {
    const files = [...cx.project.files(ownPaths(cx, null))].map(([path, file]) => ({
      path,
      specifiers: specifiersIn(file),
    }));
    cx.project.expectDeclarationsOf(files.flatMap(({ specifiers }) => specifiers));
    const graph = {
      imports: new Map<string, string[]>(),
      importers: new Map<string, string[]>(),
      unsure: new Set<string>(),
    };
    for (const { path, specifiers } of files) {
      const targets = specifiers.map((each) => cx.project.declarationsOf(each)[0]?.file.path);
      const isLost = (each: Node, index: number): boolean =>
        !targets[index] && !/^[a-z]|^@\w|\.(css|scss|less|svg|png|json)$/.test(keyOf(each) ?? '');
      if (specifiers.some(isLost)) graph.unsure.add(path);
      graph.imports.set(
        path,
        targets.filter((each): each is string => each !== undefined && !isInstalled(each)),
      );
      for (const target of graph.imports.get(path)!)
        (graph.importers.get(target) ?? graph.importers.set(target, []).get(target)!).push(path);
    }
    return graph;
  },
  () => undefined,
);

function closureOf(starts: Iterable<string>, edges: Graph['imports']): Set<string> {
  const reached = new Set(starts);
  for (const path of reached) for (const next of edges.get(path) ?? []) reached.add(next);
  return reached;
}

/** The files whose components may be rendered together with those of this one. */
export const filesRenderedWith = sharedQuery(
  (cx, path: string): Search<ReadonlySet<string>> => {
    const graph = graphOf(cx, null);
    if (!graph) return searched(new Set(), incomplete('its imports cannot be followed'));
    const above = closureOf([path], graph.importers);
    const files = closureOf(above, graph.imports);
    const isOpenEnded = (top: string): boolean =>
      !graph.importers.has(top) && mayHoldOthers(cx.project.file(top)!);
    const isOpen = [...above].some(isOpenEnded) || [...files].some((each) => graph.unsure.has(each));
    return searched(files, isOpen ? incomplete('other files may be rendered inside it') : undefined);
  },
  () => searched(new Set<string>(), incomplete('its imports cannot be followed')),
);
