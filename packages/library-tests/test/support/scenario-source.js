// Reads a scenario file as text, which needs none of its imports to be installed.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { SCENARIOS } from './catalogue.js';

export const readScenario = (file) => fs.readFileSync(path.join(SCENARIOS, file), 'utf8');

function scenariosIn(source) {
  const file = ts.createSourceFile('scenario.tsx', source, ts.ScriptTarget.Latest, true);
  const variables = file.statements.flatMap((statement) => statement.declarationList?.declarations ?? []);
  return variables.find(({ name }) => name.text === 'scenarios').initializer;
}

/** An object literal as an object, with the text of its body in place of each arrow function. */
function textsOf(node) {
  if (ts.isArrowFunction(node)) return node.body.getText().replace(/\s+/g, ' ');
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  return Object.fromEntries(
    node.properties.map(({ name, initializer }) => [name.text, textsOf(initializer)]),
  );
}

export const callsIn = (source) => textsOf(scenariosIn(source));

/** The source without the scenarios of other hooks. */
export function withOnly(source, hooks) {
  const object = scenariosIn(source);
  const kept = object.properties.filter(({ name }) => hooks.includes(name.text));
  return `${source.slice(0, object.pos)} { ${kept.map((each) => each.getText()).join(',\n')} }${source.slice(object.end)}`;
}
