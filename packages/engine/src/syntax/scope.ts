// Lexical scopes. Resolving a local name here is far cheaper than asking the checker.
import { TooDeep } from '@stable-hooks/compiler';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import { perObject } from '../core/memo.ts';
import { enclosingFunction, isFunction } from './functions.ts';
import type { FunctionNode } from './functions.ts';
import { holdsStatements, isJsDoc, isStatement, kindIn } from './kinds.ts';
import { keyOf, perNode, unwrap, walk, writerOf } from './nodes.ts';
import type { Identifier } from './nodes.ts';

export interface Binding {
  readonly name: string;
  readonly kind: 'const' | 'let' | 'var' | 'parameter' | 'function' | 'class' | 'import' | 'namespace';
  readonly identifier: Identifier;
  /** More than one for overloads and for a repeated `var`. */
  readonly declarations: [Node, ...Node[]];
  readonly scope: Node;
  /** The function that makes the binding anew on each call; none at module level. */
  readonly owner: FunctionNode | undefined;
}

const SCOPES = new Set([
  ...['SourceFile', 'ModuleBlock', 'Block', 'CaseBlock', 'CatchClause', 'ClassExpression'],
  ...['ForStatement', 'ForInStatement', 'ForOfStatement'],
]);

/** Within one scope. Each name in an expression is followed up to its scope, so the cost grows with the square. */
const MAX_NESTING = 4000;

const mayDeclareVar = perObject((file: SourceFile) => /\bvar\s*[\s[{/]/.test(file.text));

const bindingsIn = perNode((scope: Node): ReadonlyMap<string, Binding> => {
  const bindings = new Map<string, Binding>();
  const owner = isFunction(scope) ? scope : enclosingFunction(scope);

  function declare(declaration: Node, kind: Binding['kind']): void {
    const { name } = declaration;
    if (name?.kind === 'ObjectBindingPattern' || name?.kind === 'ArrayBindingPattern') {
      for (const element of name.elements) declare(element, kind);
    } else if (name?.kind === 'Identifier') {
      const earlier = bindings.get(name.text);
      if (earlier) earlier.declarations.push(declaration);
      else
        bindings.set(name.text, {
          name: name.text,
          kind,
          identifier: name,
          declarations: [declaration],
          scope,
          owner,
        });
    }
  }

  function declareLexical(node: Node | undefined): void {
    switch (node?.kind) {
      case 'VariableStatement':
        return declareLexical(node.declarationList);
      case 'VariableDeclarationList':
        if (node.declares !== 'var') node.declarations.forEach((each) => declare(each, node.declares));
        return;
      case 'FunctionDeclaration':
        return declare(node, 'function');
      case 'ClassDeclaration':
        return declare(node, 'class');
      case 'EnumDeclaration':
      case 'ModuleDeclaration':
        return declare(node, 'namespace');
      case 'ImportDeclaration':
        return declareLexical(node.importClause);
      case 'ImportClause':
        declare(node, 'import');
        return declareLexical(node.namedBindings);
      case 'NamedImports':
        return node.elements.forEach((each) => declare(each, 'import'));
      case 'NamespaceImport':
      case 'ImportEqualsDeclaration':
        return declare(node, 'import');
    }
  }

  function hoistVariables(body: Node): void {
    walk(body, (node) => {
      if (node.kind === 'VariableDeclarationList' && node.declares === 'var') {
        node.declarations.forEach((each) => declare(each, 'var'));
      }
      return node === body || holdsStatements(node);
    });
  }

  if (isFunction(scope)) {
    scope.parameters.forEach((parameter) => declare(parameter, 'parameter'));
    if (scope.body?.kind === 'Block' && mayDeclareVar(scope.file)) hoistVariables(scope.body);
    const ownName = scope.kind === 'FunctionExpression' ? scope.name : undefined;
    if (ownName?.kind === 'Identifier' && !bindings.has(ownName.text)) declare(scope, 'function');
  }
  switch (scope.kind) {
    case 'SourceFile':
    case 'ModuleBlock':
      if (mayDeclareVar(scope.file)) hoistVariables(scope);
      scope.statements.forEach(declareLexical);
      break;
    case 'Block':
      scope.statements.forEach(declareLexical);
      break;
    case 'CaseBlock':
      scope.clauses.forEach((clause) => clause.statements.forEach(declareLexical));
      break;
    case 'CatchClause':
      if (scope.variableDeclaration) declare(scope.variableDeclaration, 'let');
      break;
    case 'ClassExpression':
      declare(scope, 'class');
      break;
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      declareLexical(scope.initializer);
  }
  return bindings;
});

/** The scope in which a node's names are looked up first. */
const scopeAround = (node: Node): Node | undefined => {
  for (let inner = node, depth = 0; inner.kind !== 'SourceFile'; inner = inner.parent) {
    if (++depth > MAX_NESTING)
      throw new TooDeep(`${node.file.path} nests its code too deeply to be checked.`);
    const scope = inner.parent;
    // A declaration's or method's name lies outside the function's own scope.
    if (SCOPES.has(scope.kind) || (isFunction(scope) && scope.name !== inner)) return scope;
  }
  return undefined;
};

const scopeAroundScope = perNode(scopeAround);

export function lookUp(name: string, from: Node): Binding | undefined {
  for (let scope = scopeAround(from); scope; scope = scopeAroundScope(scope)) {
    const binding = bindingsIn(scope).get(name);
    if (binding) return binding;
  }
  return undefined;
}

/** The binding that an identifier reads or declares; none for a global. */
export const bindingOf = perNode((identifier: Identifier) => lookUp(identifier.text, identifier));

export function bindingDeclaredBy(declaration: Node): Binding | undefined {
  return declaration.name?.kind === 'Identifier' ? bindingOf(declaration.name) : undefined;
}

export function isReference(identifier: Identifier): boolean {
  const { parent } = identifier;
  switch (parent.kind) {
    case 'ShorthandPropertyAssignment':
      return true;
    case 'ExportSpecifier': {
      const statement = parent.parent.parent;
      const isLocal = statement.kind === 'ExportDeclaration' && !statement.moduleSpecifier;
      return isLocal && (parent.propertyName ?? parent.name) === identifier;
    }
    case 'BindingElement':
      return parent.initializer === identifier;
    case 'JsxOpeningElement':
    case 'JsxSelfClosingElement':
      return !/^[a-z]/.test(identifier.text);
    case 'PropertyAccessExpression':
      return parent.expression === identifier;
    case 'ImportSpecifier':
    case 'JsxNamespacedName':
    case 'LabeledStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return false;
    default:
      return parent.name !== identifier;
  }
}

const IDENTIFIER = ['Identifier'] as const;
const READ_NOTHING = ['JsxClosingElement', 'ImportDeclaration'] as const;

/** The identifiers under a node that read or write a variable, in source order. */
export const referencesIn = perNode((root: Node): readonly Identifier[] =>
  root.search(IDENTIFIER, READ_NOTHING).filter(isReference),
);

const readsNothing = kindIn(...READ_NOTHING, 'ImportClause');

function isCode(identifier: Identifier): boolean {
  // Types are shallow, so the search for one can stop at the first statement.
  for (let node = identifier.parent; !isStatement(node) && node.kind !== 'SourceFile'; node = node.parent) {
    if (node.isType || isJsDoc(node) || readsNothing(node)) return false;
  }
  return true;
}

export const referencesTo = perObject((binding: Binding): readonly Identifier[] => {
  const { name, scope } = binding;
  return scope.file
    .identifiersNamed(name, scope)
    .filter((each) => isReference(each) && isCode(each) && bindingOf(each) === binding);
});

/** Whether the binding may hold anything but what its declaration gave it. */
export const isReassigned = perObject((binding: Binding): boolean => {
  if (binding.kind === 'const' || binding.kind === 'import' || binding.kind === 'namespace') return false;
  const definitions = binding.declarations.filter((each) =>
    isFunction(each) ? each.body : each.kind !== 'ModuleDeclaration',
  );
  if (definitions.length > 1) return true;
  if (binding.scope.file.isDeclaration) return false;
  if (binding.kind === 'var' && binding.owner && mayBeReadUnset(binding, binding.owner)) return true;
  return referencesTo(binding).some((reference) => writerOf(reference) !== undefined);
});

function mayBeReadUnset(binding: Binding, owner: FunctionNode): boolean {
  const declaration = variableOf(binding.declarations[0]);
  if (declaration.parent.parent.parent !== owner.body) return true;
  return referencesTo(binding).some((reference) => reference.pos < declaration.end);
}

/** The variable declaration or parameter that a destructured name belongs to. */
export function variableOf(declaration: Node): Node {
  while (declaration.kind === 'BindingElement') declaration = declaration.parent.parent;
  return declaration;
}

/** The expression that a plain, never reassigned variable stands for. */
export function initializerOf(binding: Binding | undefined): Node | undefined {
  const declaration = binding?.declarations[0];
  return declaration?.kind === 'VariableDeclaration' && !isReassigned(binding!)
    ? declaration.initializer
    : undefined;
}

export function isExported(binding: Binding): boolean {
  const declaration = variableOf(binding.declarations[0]);
  const statement = declaration.kind === 'VariableDeclaration' ? declaration.parent.parent : declaration;
  return statement.hasModifier('Export');
}

/** `Object.keys` for that expression, provided that nothing in the file declares `Object`. */
export function globalNameOf(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.kind === 'Identifier')
    return bindingOf(node) || !(node.text in globalThis) ? undefined : node.text;
  const object = node.kind === 'PropertyAccessExpression' ? globalNameOf(node.expression) : undefined;
  return object && `${object}.${keyOf(node.name)}`;
}

/** Every variable that a declaration introduces, through any destructuring. */
export function bindingsDeclaredIn(declaration: Node): Binding[] {
  const { name } = declaration;
  if (name?.kind === 'ObjectBindingPattern' || name?.kind === 'ArrayBindingPattern')
    return name.elements.flatMap(bindingsDeclaredIn);
  return [bindingDeclaredBy(declaration) ?? []].flat();
}
