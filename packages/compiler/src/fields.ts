// The fields of a node that hold other nodes. Each has a number, so that a tree can find it in a table.
export interface Field {
  readonly name: string;
  readonly id: number;
}

export const FIELDS: Field[] = [];

function field(name: string): Field {
  const made = { name, id: FIELDS.length };
  FIELDS.push(made);
  return made;
}

const fields = (names: string): Field[] => names.split(/\s+/).map(field);

export const CHILD_FIELDS =
  fields(`argumentExpression asteriskToken attributes block body caseBlock catchClause
  condition constraint declarationList dotDotDotToken elseStatement exportClause expression exprName falseType
  importClause indexType initializer left literal moduleSpecifier name namedBindings nameType objectType
  openingElement operand propertyName qualifier questionDotToken right tag tagName thenStatement trueType
  tryBlock typeName typeParameter variableDeclaration whenFalse whenTrue`);
export const LIST_FIELDS =
  fields(`arguments clauses declarations elements heritageClauses properties statements
  templateSpans typeArguments typeParameters types`);

export const TYPE = field('type');
export const QUESTION_TOKEN = field('questionToken');
export const POSTFIX_TOKEN = field('postfixToken');
export const OPERATOR_TOKEN = field('operatorToken');
export const MEMBERS = field('members');
export const JSDOC_MEMBERS = field('jsDocPropertyTags');
export const PARAMETERS = field('parameters');
export const MODIFIERS = field('modifiers');
