import type { Surroundings } from './surroundings.ts';
import type { Node, SourceFile } from './syntax.ts';

/** One program at one moment. An edit makes a new `Project`. */
export interface Project {
  /** The folder of the tsconfig. */
  readonly root: string;
  readonly options: ProjectOptions;
  /** The only way for the engine to look at the disk. */
  readonly surroundings: Surroundings;
  file(path: string): SourceFile | undefined;
  /** Many files, each with its path as given. The compiler prepares the next ones while one is in use. */
  files(paths: readonly string[]): Iterable<[string, SourceFile]>;
  /** Every file of the program but TypeScript's own `lib` files. */
  paths(): readonly string[];
  /** A file's text, without the cost of its tree. */
  textOf(path: string): string;
  contains(path: string, text: string): boolean;
  /** Hands over a text that has just been read from disk, so that it is not read again. */
  offerText(path: string, text: string): void;
  /** The file that each module specifier leads to, without the cost of any tree. */
  modulesAt(specifiers: readonly Position[]): (string | undefined)[];
  syntaxErrors(paths: readonly string[]): SyntaxProblem[];
  /** What a name refers to, past imports and re-exports. Cheap. */
  declarationsOf(name: Node): readonly Node[];
  /** Whether a name leads to `.d.ts` files alone. It spares their trees. */
  isOnlyDeclared(name: Node): boolean;
  /** Says that these will be asked for, since the native compiler answers many at once much faster. */
  expectDeclarationsOf(names: readonly Node[]): void;
  /** Each name that `declarationsOf` has been given, oldest first. */
  readonly namesAsked: readonly Node[];
  /** The declarations of what a module exports under a name. */
  exportOf(file: SourceFile, name: string): readonly Node[];
  /** With those that it passes on by `export *`. */
  exportNamesOf(file: SourceFile): ReadonlySet<string>;
  /** The overload that a call resolves to. Costly. */
  signatureOf(call: Node): Node | undefined;
  /** Costly. */
  typeOf(node: Node): Type;
}

export interface Position {
  readonly path: string;
  readonly offset: number;
}

export interface ProjectOptions {
  readonly declaration?: boolean;
  readonly composite?: boolean;
  readonly strict?: boolean;
  readonly strictNullChecks?: boolean;
  readonly outDir?: string;
  readonly baseUrl?: string;
  readonly paths?: Readonly<Record<string, readonly string[]>>;
  /** The folder of the config that sets `paths`. */
  readonly pathsBasePath?: string;
  readonly rootDirs?: readonly string[];
  readonly typeRoots?: readonly string[];
}

export interface SyntaxProblem {
  readonly path: string;
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

export interface Type {
  /** `any` or `unknown`, which includes whatever is unresolved. */
  readonly isAny: boolean;
  readonly isPrimitive: boolean;
  /** Certainly an object or a function: never null, undefined or a primitive. */
  readonly isObject: boolean;
  readonly isFunction: boolean;
  readonly isArray: boolean;
  readonly mayBeNullish: boolean;
  /** The members of a union, or else the type itself. */
  readonly variants: readonly Type[];
  readonly nonNullable: Type;
  propertyNames(): string[];
  property(name: string): Property | undefined;
  /** Whether it has a property whose key is the unique symbol of this name. */
  hasSymbolKey(name: string): boolean;
  /** One for each call signature. */
  returnTypes(): Type[];
  /** Of the first call signature: for a component, its props. */
  firstParameterType(): Type | undefined;
}

export interface Property {
  readonly type: Type;
  readonly isOptional: boolean;
  readonly isMethod: boolean;
  readonly isAccessor: boolean;
  readonly declarations: readonly Node[];
  /** Declared by TypeScript's own `lib` files. */
  readonly isBuiltIn: boolean;
}

export function isDefaultLibrary(path: string): boolean {
  return /(?:\/typescript[^/]*\/lib|^bundled:.*)\/lib(?:\.[\w.]+)?\.d\.ts$/.test(path);
}
