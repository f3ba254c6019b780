import { createRequire } from 'node:module';
import type ts from 'typescript-classic';
import { Dialect } from '../dialect.ts';
import type { Enums } from '../dialect.ts';
import { UserError } from '../errors.ts';

export type TypeScript = typeof ts;

const load = createRequire(import.meta.url);

/** Loaded on demand: it takes longer than the native compiler needs for a small project. */
export function loadClassicCompiler(): TypeScript {
  const { version } = load('typescript/package.json') as { version: string };
  if (parseInt(version) < 7) return load('typescript') as TypeScript;
  throw new UserError(
    `The classic compiler is needed, but 'typescript' is overridden to ${version}, and TypeScript 7 has none. Let stable-hooks keep its own TypeScript 5 or 6.`,
  );
}

const builders = new WeakMap<object, TypeScript | undefined>();

/** The copy of TypeScript that built a tree. A process may hold several, each with its own enums. */
export function compilerThatBuilt(file: object): TypeScript | undefined {
  const prototype = Object.getPrototypeOf(file) as object;
  if (!builders.has(prototype)) {
    const loaded = Object.entries(load.cache)
      .filter(([path]) => /[\\/]lib[\\/](typescript|tsserverlibrary)\.js$/.test(path))
      .map(([, module]) => module?.exports as TypeScript);
    const built = (compiler: TypeScript): boolean =>
      Object.getPrototypeOf(compiler.createSourceFile('', '', compiler.ScriptTarget.Latest)) === prototype;
    builders.set(prototype, loaded.find(built));
  }
  return builders.get(prototype);
}

const dialects = new WeakMap<TypeScript, Dialect>();

export function classicDialect(compiler: TypeScript): Dialect {
  let dialect = dialects.get(compiler);
  if (!dialect) dialects.set(compiler, (dialect = new Dialect(compiler as unknown as Enums)));
  return dialect;
}
