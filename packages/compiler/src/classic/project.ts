import path from 'node:path';
import type ts from 'typescript-classic';
import { queriesOf } from '../checker.ts';
import type { RawChecker, RawSymbol, RawType } from '../checker.ts';
import { DiskReads } from '../disk-reads.ts';
import { isDefaultLibrary } from '../project.ts';
import type { Position, Project } from '../project.ts';
import { Surroundings } from '../surroundings.ts';
import type { SourceFile } from '../syntax.ts';
import { SearchedText } from '../text-file.ts';
import type { Overlays } from '../workspace/compiler.ts';
import { classicDialect, compilerThatBuilt } from './instance.ts';
import type { TypeScript } from './instance.ts';
import { classicView } from './tree.ts';

const texts = new WeakMap<ts.SourceFile, SearchedText>();

function searched(file: ts.SourceFile): SearchedText {
  if (!texts.has(file)) texts.set(file, new SearchedText(file.fileName, file.text));
  return texts.get(file)!;
}

export function classicProject(
  compiler: TypeScript,
  program: ts.Program,
  root: string,
  overlays?: Overlays,
): Project {
  const dialect = classicDialect(compiler);
  let paths: string[] | undefined;

  function file(filePath: string): SourceFile | undefined {
    // Binding sets the `parent` pointers.
    program.getTypeChecker();
    const raw = program.getSourceFile(filePath);
    return raw && classicView(compiler, raw).file;
  }

  function moduleAt({ path: importer, offset }: Position): string | undefined {
    const checker = program.getTypeChecker();
    const innermost = (node: ts.Node): ts.Node =>
      compiler.forEachChild(node, (child) =>
        child.pos <= offset && offset < child.end ? innermost(child) : undefined,
      ) ?? node;
    const node = innermost(program.getSourceFile(importer)!);
    const module = compiler.isStringLiteralLike(node) ? checker.getSymbolAtLocation(node) : undefined;
    return module?.declarations?.find(compiler.isSourceFile)?.fileName;
  }

  return {
    root,
    options: program.getCompilerOptions(),
    surroundings: new Surroundings(
      (name, text) =>
        classicView(compiler, compiler.createSourceFile(name, text, compiler.ScriptTarget.Latest, true)).file,
      new DiskReads(overlays),
    ),
    file,
    *files(wanted) {
      for (const each of wanted) {
        const found = file(each);
        if (found) yield [each, found];
      }
    },
    paths: () =>
      (paths ??= program
        .getSourceFiles()
        .map((file) => file.fileName)
        .filter((filePath) => !isDefaultLibrary(filePath))),
    textOf: (filePath) => program.getSourceFile(filePath)?.text ?? '',
    contains: (filePath, text) => searched(program.getSourceFile(filePath)!).contains(text),
    offerText() {},
    modulesAt: (specifiers) => specifiers.map(moduleAt),
    syntaxErrors: (wanted) =>
      wanted
        .flatMap((each) => program.getSourceFile(each) ?? [])
        .flatMap((file) => program.getSyntacticDiagnostics(file))
        .map((diagnostic) => ({
          path: diagnostic.file.fileName,
          message: compiler.flattenDiagnosticMessageText(diagnostic.messageText, ' '),
          start: diagnostic.start,
          end: diagnostic.start + diagnostic.length,
        })),
    ...queriesOf({
      dialect,
      checker: () => program.getTypeChecker() as unknown as RawChecker,
      resolve: (declaration) => classicView(compiler, declaration as ts.Node),
      exportOf: (module, name) =>
        program.getTypeChecker().tryGetMemberInModuleExports(name, module as ts.Symbol) as
          RawSymbol | undefined,
      pathOf: (declaration) => (declaration as ts.Node).getSourceFile().fileName,
      constituentsOf: (type) => (type as ts.UnionType).types as RawType[],
    }),
  };
}

const adopted = new WeakMap<object, Project | undefined>();

/** A project over a program that another tool built, if that is a whole program of a classic compiler. */
export function adoptProgram(candidate: object, filePath: string): Project | undefined {
  // The other tool keeps its program when a file outside it changes.
  if (!adopted.has(candidate) || adopted.get(candidate)?.surroundings.hasChanged(false))
    adopted.set(candidate, adopt(candidate as ts.Program, filePath));
  return adopted.get(candidate);
}

function adopt(program: ts.Program, filePath: string): Project | undefined {
  const file = program.getSourceFile(filePath);
  const compiler = file && compilerThatBuilt(file);
  if (!compiler) return undefined;
  const { configFilePath, noResolve } = program.getCompilerOptions();
  // typescript-eslint gives the later passes of `--fix` a program of one file, with no imports.
  if (noResolve) return undefined;
  const root =
    typeof configFilePath === 'string' ? path.dirname(configFilePath) : program.getCurrentDirectory();
  return classicProject(compiler, program, root.replaceAll('\\', '/'));
}
