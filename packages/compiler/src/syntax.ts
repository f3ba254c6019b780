// The TypeScript AST as the engine sees it. Kinds are names, because their numbers differ between
// compiler versions. A list is never undefined.

export interface SourceFile {
  /** Absolute, with forward slashes. */
  readonly path: string;
  /** Without a byte-order mark. */
  readonly text: string;
  readonly root: NodeOf<'SourceFile'>;
  readonly isDeclaration: boolean;
  readonly isJavaScript: boolean;
  /** Every node of these kinds, in source order. Much cheaper than walking `children`. */
  nodesOf<K extends Kind>(...kinds: K[]): NodeOf<K>[];
  /** Those for which a look at the text up to their end says yes. The others never become objects. */
  nodesEnding<K extends Kind>(kind: K, test: (end: number) => boolean): NodeOf<K>[];
  /** The identifiers in which a global pattern of letters and digits finds a match. As cheap. */
  identifiersContaining(part: RegExp): NodeOf<'Identifier'>[];
  /** The identifiers with this text under a node, in source order. As cheap, and it may include some in JSDoc. */
  identifiersNamed(name: string, under: Node): NodeOf<'Identifier'>[];
}

interface Common {
  readonly file: SourceFile;
  /** The root is its own parent. */
  readonly parent: Node;
  readonly children: readonly Node[];
  /**
   * The `wanted` nodes from this one down, in source order. It looks neither into types nor into `closed` nodes.
   * Much cheaper than walking `children`, if both lists are constants.
   */
  search<K extends Kind>(wanted: readonly K[], closed: readonly Kind[]): NodeOf<K>[];
  /** Where the node's leading comments start. */
  readonly pos: number;
  readonly start: number;
  readonly end: number;
  readonly source: string;
  /** Whether the node exists only for the type checker. */
  readonly isType: boolean;
  readonly name?: Node;
  /** The written type, or in JavaScript the JSDoc one. */
  readonly type?: Node;
  /** Free for the engine to keep what it has worked out. A weak map of all nodes would cost far more. */
  notes: unknown;
  hasModifier(
    modifier: 'Async' | 'Export' | 'Default' | 'Declare' | 'Readonly' | 'Abstract' | 'Static',
  ): boolean;
}

type Nodes = readonly Node[];
type Text = { text: string };
type Wrapper = { expression: Node };
type Generic = { typeParameters: Nodes };
type Signature = Generic & { parameters: readonly NodeOf<'Parameter'>[] };
type Callable = Signature & { body?: Node; asteriskToken?: Node };
type Statements = { statements: Nodes };
type Members = Generic & { members: Nodes; heritageClauses: readonly NodeOf<'HeritageClause'>[] };
type Call = { expression: Node; arguments: Nodes; typeArguments: Nodes; questionDotToken?: Node };
type Variable = { name: Node; initializer?: Node; dotDotDotToken?: Node };
type Property = { name: Node; questionToken?: Node; initializer?: Node };
type JsxOpening = { tagName: Node; attributes: NodeOf<'JsxAttributes'> };
type Loop = { initializer: Node; expression: Node };

interface Fields {
  Identifier: Text;
  PrivateIdentifier: Text;
  StringLiteral: Text;
  NumericLiteral: Text;
  BigIntLiteral: Text;
  NoSubstitutionTemplateLiteral: Text;
  JsxText: Text;
  TemplateExpression: { templateSpans: readonly NodeOf<'TemplateSpan'>[] };
  TemplateSpan: Wrapper;
  TaggedTemplateExpression: { tag: Node };
  ArrayLiteralExpression: { elements: Nodes };
  ObjectLiteralExpression: { properties: Nodes };
  PropertyAssignment: { name: Node; initializer: Node };
  ShorthandPropertyAssignment: { name: NodeOf<'Identifier'> };
  SpreadAssignment: Wrapper;
  SpreadElement: Wrapper;
  ComputedPropertyName: Wrapper;
  PropertyAccessExpression: Wrapper & { name: NodeOf<'Identifier'>; questionDotToken?: Node };
  ElementAccessExpression: Wrapper & { argumentExpression: Node; questionDotToken?: Node };
  CallExpression: Call;
  NewExpression: Call;
  ParenthesizedExpression: Wrapper;
  AsExpression: Wrapper;
  TypeAssertionExpression: Wrapper;
  SatisfiesExpression: Wrapper;
  NonNullExpression: Wrapper;
  ExpressionWithTypeArguments: Wrapper & { typeArguments: Nodes };
  AwaitExpression: Wrapper;
  DeleteExpression: Wrapper;
  TypeOfExpression: Wrapper;
  VoidExpression: Wrapper;
  PrefixUnaryExpression: { operand: Node; operator: string };
  PostfixUnaryExpression: { operand: Node; operator: string };
  BinaryExpression: { left: Node; right: Node; operator: string };
  ConditionalExpression: { condition: Node; whenTrue: Node; whenFalse: Node };

  ArrowFunction: Callable;
  FunctionExpression: Callable;
  FunctionDeclaration: Callable;
  MethodDeclaration: Callable & { questionToken?: Node };
  GetAccessor: Callable;
  SetAccessor: Callable;
  Constructor: Callable;
  ClassDeclaration: Members;
  ClassExpression: Members;
  PropertyDeclaration: Property;
  HeritageClause: { types: Nodes };

  SourceFile: Statements;
  Block: Statements;
  ModuleBlock: Statements;
  CaseBlock: { clauses: readonly NodeOf<'CaseClause' | 'DefaultClause'>[] };
  CaseClause: Statements;
  DefaultClause: Statements;
  VariableStatement: { declarationList: NodeOf<'VariableDeclarationList'> };
  VariableDeclarationList: {
    declarations: readonly NodeOf<'VariableDeclaration'>[];
    declares: 'const' | 'let' | 'var';
  };
  VariableDeclaration: Variable;
  Parameter: Variable & { questionToken?: Node };
  BindingElement: Variable & { propertyName?: Node };
  ObjectBindingPattern: { elements: Nodes };
  ArrayBindingPattern: { elements: Nodes };
  ExpressionStatement: Wrapper;
  ReturnStatement: { expression?: Node };
  IfStatement: Wrapper & { thenStatement: Node; elseStatement?: Node };
  SwitchStatement: Wrapper & { caseBlock: NodeOf<'CaseBlock'> };
  TryStatement: { tryBlock: Node; catchClause?: NodeOf<'CatchClause'> };
  CatchClause: { variableDeclaration?: Node; block: Node };
  ForStatement: { initializer?: Node };
  ForInStatement: Loop;
  ForOfStatement: Loop;

  ImportDeclaration: { moduleSpecifier: Node; importClause?: NodeOf<'ImportClause'> };
  ImportClause: { namedBindings?: Node };
  NamedImports: { elements: Nodes };
  ImportSpecifier: { name: NodeOf<'Identifier'>; propertyName?: Node };
  ExportDeclaration: { moduleSpecifier?: Node; exportClause?: Node };
  ExportSpecifier: { name: Node; propertyName?: Node };
  ExportAssignment: Wrapper;

  JsxElement: { openingElement: NodeOf<'JsxOpeningElement'> };
  JsxOpeningElement: JsxOpening;
  JsxSelfClosingElement: JsxOpening;
  JsxAttributes: { properties: Nodes };
  JsxAttribute: { name: Node; initializer?: Node };
  JsxSpreadAttribute: Wrapper;
  JsxExpression: { expression?: Node };

  TypeReference: { typeName: Node; typeArguments: Nodes };
  ImportType: { qualifier?: Node; typeArguments: Nodes };
  QualifiedName: { left: Node; right: NodeOf<'Identifier'> };
  TypeQuery: { exprName: Node };
  TypeLiteral: { members: Nodes };
  InterfaceDeclaration: Members;
  TypeAliasDeclaration: Generic;
  TypeParameter: { constraint?: Node };
  UnionType: { types: Nodes };
  IntersectionType: { types: Nodes };
  TupleType: { elements: Nodes };
  NamedTupleMember: { questionToken?: Node; dotDotDotToken?: Node };
  IndexedAccessType: { objectType: Node; indexType: Node };
  LiteralType: { literal: Node };
  ConditionalType: { trueType: Node; falseType: Node };
  MappedType: { typeParameter: NodeOf<'TypeParameter'>; questionToken?: Node; nameType?: Node };
  PropertySignature: Property;
  MethodSignature: Signature & { questionToken?: Node };
  CallSignature: Signature;
  FunctionType: Signature;
}

type PlainKind =
  | `${'True' | 'False' | 'Null' | 'This' | 'Super' | 'Import' | 'Any' | 'Unknown' | 'Void' | 'Undefined'}Keyword`
  | `${'String' | 'Number' | 'Boolean' | 'BigInt' | 'Symbol'}Keyword`
  | `${'Throw' | 'While' | 'Do' | 'Labeled' | 'Break' | 'Continue'}Statement`
  | `${'Enum' | 'Module' | 'ImportEquals' | 'ClassStaticBlock'}Declaration`
  | `${'Parenthesized' | 'Optional' | 'Rest' | 'Array'}Type`
  | `Jsx${'Fragment' | 'ClosingElement' | 'NamespacedName'}`
  | 'RegularExpressionLiteral'
  | 'OmittedExpression'
  | 'MetaProperty'
  | 'EnumMember'
  | 'NamespaceImport'
  | 'NamespaceExport'
  | 'TypeOperator';

/** The kinds that the engine tells apart. Others occur too, and fall into `default` branches. */
export type Kind = keyof Fields | PlainKind;

export type NodeOf<K extends Kind> = K extends keyof Fields
  ? Common & { readonly kind: K } & Readonly<Fields[K]>
  : Common & { readonly kind: K };

export type Node = NodeOf<Kind>;
