export { adoptProgram } from './classic/project.ts';
export { isDefaultLibrary } from './project.ts';
export type { Project, Property, SyntaxProblem, Type } from './project.ts';
export type { Kind, Node, NodeOf, SourceFile } from './syntax.ts';
export { UserError } from './errors.ts';
export { isInside, normalizePath, relativePath } from './paths.ts';
export { decode, encodeLike, readText } from './text-file.ts';
