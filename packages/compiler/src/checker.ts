// The two checkers share their method names, so one implementation asks both.
import { flagsOf } from './dialect.ts';
import type { Dialect } from './dialect.ts';
import { compilerNodeOf } from './node-view.ts';
import { isDeclarationPath } from './paths.ts';
import { isDefaultLibrary } from './project.ts';
import type { Project, Property, Type } from './project.ts';
import type { Node } from './syntax.ts';

/** A node in the classic compiler; a handle to one in the native compiler. */
export type RawDeclaration = object;

export interface RawSymbol {
  readonly name: string;
  readonly escapedName: string;
  readonly flags: number;
  readonly declarations?: readonly RawDeclaration[];
}

export interface RawType {
  readonly flags: number;
}

interface RawSignature {
  readonly declaration?: RawDeclaration;
  getParameters(): readonly RawSymbol[];
}

export interface RawChecker {
  getSymbolAtLocation(node: object): RawSymbol | undefined;
  getAliasedSymbol(symbol: RawSymbol): RawSymbol;
  getExportsOfModule(module: RawSymbol): readonly RawSymbol[];
  getResolvedSignature(call: object): RawSignature | undefined;
  getTypeAtLocation(node: object): RawType;
  getTypeOfSymbol(symbol: RawSymbol): RawType;
  getApparentType(type: RawType): RawType;
  getNonNullableType(type: RawType): RawType;
  getBaseConstraintOfType(type: RawType): RawType | undefined;
  getPropertiesOfType(type: RawType): readonly RawSymbol[];
  getPropertyOfType(type: RawType, name: string): RawSymbol | undefined;
  getSignaturesOfType(type: RawType, kind: 0): readonly RawSignature[];
  getReturnTypeOfSignature(signature: RawSignature): RawType;
  isArrayType(type: RawType): boolean;
  isTupleType(type: RawType): boolean;
}

export interface Backend {
  readonly dialect: Dialect;
  checker(): RawChecker;
  resolve(declaration: RawDeclaration): Node;
  /** For many names at once, the symbol of each past any alias. */
  targetsAt?(names: readonly object[]): (RawSymbol | undefined)[];
  exportOf(module: RawSymbol, name: string): RawSymbol | undefined;
  pathOf(declaration: RawDeclaration): string;
  constituentsOf(unionOrIntersection: RawType): readonly RawType[];
}

type Queries = Pick<
  Project,
  | 'declarationsOf'
  | 'expectDeclarationsOf'
  | 'namesAsked'
  | 'isOnlyDeclared'
  | 'exportOf'
  | 'exportNamesOf'
  | 'signatureOf'
  | 'typeOf'
>;

const BATCH_SIZE = 2000;
const NULLISH = ['Null', 'Undefined', 'Void'];
const PRIMITIVE = [
  'StringLike',
  'NumberLike',
  'BigIntLike',
  'BooleanLike',
  'ESSymbolLike',
  'EnumLike',
  ...NULLISH,
];

export function queriesOf(backend: Backend): Queries {
  const { dialect, checker } = backend;
  const { SymbolFlags, TypeFlags } = dialect.enums;
  const is = (type: RawType, ...names: string[]): boolean =>
    (type.flags & flagsOf(TypeFlags, ...names)) !== 0;

  const moduleOf = remembered((root) => checker().getSymbolAtLocation(compilerNodeOf(root)));
  const exportsOf = remembered(() => new Map<string, readonly Node[]>());
  const exportNamesOf = remembered((root) => {
    const module = moduleOf(root);
    return new Set(
      module &&
        checker()
          .getExportsOfModule(module)
          .map(({ name }) => name),
    );
  });
  const expected = new Map<Node, RawSymbol | undefined>();
  const namesAsked: Node[] = [];

  function nodesOf(declarations: readonly RawDeclaration[] = []): Node[] {
    return declarations.map(backend.resolve);
  }

  function pastAlias(symbol: RawSymbol | undefined): RawSymbol | undefined {
    return symbol && symbol.flags & flagsOf(SymbolFlags, 'Alias')
      ? checker().getAliasedSymbol(symbol)
      : symbol;
  }

  function symbolAt(name: Node): RawSymbol | undefined {
    if (!expected.has(name))
      expected.set(name, pastAlias(checker().getSymbolAtLocation(compilerNodeOf(name))));
    return expected.get(name);
  }

  function targetsOf(symbol: RawSymbol | undefined): Node[] {
    const declarations = pastAlias(symbol)?.declarations;
    // No answer depends on the trees of the lib files, and they are large.
    return nodesOf(declarations?.filter((declaration) => !isDefaultLibrary(backend.pathOf(declaration))));
  }

  function variantsOf(type: RawType): readonly RawType[] {
    return is(type, 'Union') ? backend.constituentsOf(type) : [type];
  }

  function everyBound(type: RawType, test: (bound: RawType) => boolean): boolean {
    const bound = is(type, 'Instantiable') ? checker().getBaseConstraintOfType(type) : type;
    return bound !== undefined && variantsOf(bound).every(test);
  }

  function partsOf(type: RawType): readonly RawType[] {
    return is(type, 'Intersection') ? backend.constituentsOf(type) : [type];
  }

  function isPrimitive(type: RawType): boolean {
    return partsOf(type).some((part) => is(part, ...PRIMITIVE));
  }

  function propertyOf(symbol: RawSymbol): Property {
    const has = (name: string): boolean => (symbol.flags & flagsOf(SymbolFlags, name)) !== 0;
    return {
      isOptional: has('Optional'),
      isMethod: has('Method'),
      isAccessor: has('Accessor'),
      get type() {
        return typeView(checker().getTypeOfSymbol(symbol));
      },
      get declarations() {
        return targetsOf(symbol);
      },
      get isBuiltIn() {
        return symbol.declarations?.some((each) => isDefaultLibrary(backend.pathOf(each))) ?? false;
      },
    };
  }

  function typeView(type: RawType): Type {
    const properties = (): readonly RawSymbol[] =>
      checker().getPropertiesOfType(checker().getApparentType(type));
    return {
      isAny: is(type, 'Any', 'Unknown'),
      get isPrimitive() {
        return everyBound(type, isPrimitive);
      },
      get isObject() {
        const isObject = (part: RawType): boolean => is(part, 'Object', 'NonPrimitive');
        return everyBound(type, (bound) => partsOf(bound).some(isObject) && !isPrimitive(bound));
      },
      get isFunction() {
        return everyBound(type, (bound) => checker().getSignaturesOfType(bound, 0).length > 0);
      },
      get isArray() {
        const isArray = (part: RawType): boolean =>
          checker().isArrayType(part) || checker().isTupleType(part);
        return everyBound(type, (bound) => partsOf(bound).some(isArray));
      },
      get mayBeNullish() {
        return variantsOf(type).some((variant) => is(variant, ...NULLISH));
      },
      get variants() {
        return variantsOf(type).map(typeView);
      },
      get nonNullable() {
        return is(type, 'Union') ? typeView(checker().getNonNullableType(type)) : this;
      },
      propertyNames: () =>
        properties().flatMap((each) => (each.escapedName.startsWith('__@') ? [] : [each.name])),
      hasSymbolKey: (name) => properties().some((each) => each.escapedName.startsWith(`__@${name}@`)),
      property(name) {
        const symbol = checker().getPropertyOfType(checker().getApparentType(type), name);
        return symbol && propertyOf(symbol);
      },
      firstParameterType() {
        const parameter = checker()
          .getSignaturesOfType(checker().getApparentType(type), 0)[0]
          ?.getParameters()[0];
        return parameter && typeView(checker().getTypeOfSymbol(parameter));
      },
      returnTypes: () =>
        checker()
          .getSignaturesOfType(checker().getApparentType(type), 0)
          .map((signature) => typeView(checker().getReturnTypeOfSignature(signature))),
    };
  }

  return {
    namesAsked,
    declarationsOf: remembered((name) => {
      namesAsked.push(name);
      return targetsOf(symbolAt(name));
    }),
    isOnlyDeclared: (name) =>
      symbolAt(name)?.declarations?.every((each) => isDeclarationPath(backend.pathOf(each))) ?? false,
    expectDeclarationsOf(wanted) {
      const names = wanted.filter((name) => !expected.has(name));
      for (let start = 0; backend.targetsAt && start < names.length; start += BATCH_SIZE) {
        const batch = names.slice(start, start + BATCH_SIZE);
        backend
          .targetsAt(batch.map(compilerNodeOf))
          .forEach((symbol, index) => expected.set(batch[index]!, symbol));
      }
    },
    typeOf: remembered((node) => typeView(checker().getTypeAtLocation(compilerNodeOf(node)))),
    signatureOf: remembered((call) => {
      const declaration = checker().getResolvedSignature(compilerNodeOf(call))?.declaration;
      return declaration && nodesOf([declaration])[0];
    }),
    exportOf(file, name) {
      const known = exportsOf(file.root);
      if (!known.has(name)) {
        const module = moduleOf(file.root);
        known.set(name, targetsOf(module && backend.exportOf(module, name)));
      }
      return known.get(name)!;
    },
    exportNamesOf: (file) => exportNamesOf(file.root),
  };
}

function remembered<T>(ask: (node: Node) => T): (node: Node) => T {
  const answers = new Map<Node, T>();
  return (node) => {
    if (!answers.has(node)) answers.set(node, ask(node));
    return answers.get(node) as T;
  };
}
