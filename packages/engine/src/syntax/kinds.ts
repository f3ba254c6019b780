// Named questions about what kind of node something is.
import type { Node } from '@stable-hooks/compiler';
import type { JsxOpening } from './nodes.ts';

export function kindIn(...kinds: string[]): (node: Node) => boolean {
  const wanted = new Set(kinds);
  return ({ kind }) => wanted.has(kind);
}

export const declaresType = kindIn('InterfaceDeclaration', 'TypeAliasDeclaration');
export const declaresVariableOrFunction = kindIn('VariableDeclaration', 'FunctionDeclaration');
export const isPlainFunction = kindIn('ArrowFunction', 'FunctionExpression', 'FunctionDeclaration');
export const isImportOrExportName = kindIn('ImportSpecifier', 'ExportSpecifier');
export const exportsExpression = kindIn('ExportSpecifier', 'ExportAssignment');
export const isNameOrMember = kindIn('Identifier', 'PropertyAccessExpression');
export const isArrayOrObject = kindIn('ArrayLiteralExpression', 'ObjectLiteralExpression');
export const isStringOrNumber = kindIn('StringLiteral', 'NumericLiteral');
export const isForLoop = kindIn('ForStatement', 'ForInStatement', 'ForOfStatement');
export const holdsJsxValue = kindIn('JsxExpression', 'JsxSpreadAttribute');
export const isJsxElement = kindIn('JsxElement', 'JsxSelfClosingElement', 'JsxFragment');
export const isAmongJsxChildren = kindIn('JsxText', 'JsxElement', 'JsxFragment');
export const isJsxTag = kindIn(
  'JsxOpeningElement',
  'JsxClosingElement',
  'JsxOpeningFragment',
  'JsxClosingFragment',
);

const TEMPLATE_TEXTS = ['NoSubstitutionTemplateLiteral', 'TemplateHead', 'TemplateMiddle', 'TemplateTail'];
const LITERALS = ['StringLiteral', 'NumericLiteral', 'BigIntLiteral', 'RegularExpressionLiteral'];

export const isInStringOrTemplate = kindIn(
  'StringLiteral',
  'TemplateExpression',
  'TemplateSpan',
  ...TEMPLATE_TEXTS,
);
/** What looks like a comment inside it is none. */
export const isRawText = kindIn('StringLiteral', 'RegularExpressionLiteral', 'JsxText', ...TEMPLATE_TEXTS);
export const isLiteralToken = kindIn(...LITERALS, 'NoSubstitutionTemplateLiteral');
export const isLiteralValue = kindIn(...LITERALS, 'TrueKeyword', 'FalseKeyword', 'NullKeyword');

export const holdsStatements = kindIn(
  ...['Block', 'CaseBlock', 'CaseClause', 'DefaultClause', 'CatchClause', 'VariableStatement', 'IfStatement'],
  ...['ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoStatement'],
  ...['SwitchStatement', 'TryStatement', 'LabeledStatement', 'WithStatement'],
);

export function isJsxOpening(node: Node): node is JsxOpening {
  return node.kind === 'JsxOpeningElement' || node.kind === 'JsxSelfClosingElement';
}

/** `<div>`, and not a component. */
export function isHostTag(tag: Node): boolean {
  return tag.kind === 'Identifier' ? /^[a-z]/.test(tag.text) : tag.kind !== 'PropertyAccessExpression';
}

export function isStatement({ kind }: Node): boolean {
  return kind.endsWith('Statement');
}

export function isJsDoc({ kind }: Node): boolean {
  return kind.startsWith('JSDoc') || kind.startsWith('JSImport');
}

export function isNullishType(type: Node): boolean {
  return (
    type.kind === 'UndefinedKeyword' || (type.kind === 'LiteralType' && type.literal.kind === 'NullKeyword')
  );
}

/** The first keyword of a node for which the compilers' trees keep it in different ways, such as `extends`. */
export function startsWithKeyword(node: Node, keyword: string): boolean {
  return node.file.text.startsWith(keyword, node.start);
}

export const isTypeCast = kindIn('AsExpression', 'TypeAssertionExpression');
