// Writes a recipe out as the modules of one program, whose `Probe` component holds the value to be judged.

/** Where a form's code goes: among its user's, or into a hook that computes its operands or is handed them. */
export const PLACES = [
  'inline',
  'inline',
  'local hook',
  'module',
  'default export',
  'namespace',
  'barrel',
  'arguments',
  'options',
];

export const LISTED_PROBE = 'useEffect(() => { sink(v); }, [v]);';
export const OMITTED_PROBE = 'useEffect(() => { sink(v); }, []);';

const REACT_IMPORTS = `import * as React from 'react';
import { useCallback, useContext, useEffect, useMemo, useReducer, useRef, useState } from 'react';`;

const indented = (lines) =>
  lines
    .flatMap((line) => line.split('\n'))
    .map((line) => `  ${line}`)
    .join('\n');
const block = (head, lines) => `${head} {\n${indented(lines)}\n}`;

class Writer {
  modules = new Map();
  /** Outermost first. */
  providers = [];
  count = 0;

  constructor(isTyped) {
    this.props = isTyped ? 'props: Props' : 'props';
  }

  module(name, ...code) {
    const module = { imports: [], code };
    this.modules.set(name, module);
    return module;
  }

  /** Adds a node's code to a function's `lines`, and gives the variable that holds its result. */
  write(node, module, lines) {
    const id = ++this.count;
    const isPassed = /arguments|options/.test(node.place) && !node.form.provider;
    const result =
      node.place === 'inline'
        ? this.expand(node, id, module, lines)
        : this.callHook(node, id, module, isPassed ? this.operands(node, module, lines) : undefined);
    lines.push(`const v${id} = ${result};`);
    return `v${id}`;
  }

  operands(node, module, lines) {
    return node.operands.map((operand) => this.write(operand, module, lines));
  }

  callHook(node, id, caller, passed) {
    const { place } = node;
    const [name, file] = [`useHook${id}`, `hook${id}`];
    const module = place === 'local hook' ? caller : this.module(file);
    const lines = [];
    lines.push(`return ${this.expand(node, id, module, lines, passed)};`);
    const inputs = passed?.length && place === 'options' ? [`{ ${passed.join(', ')} }`] : (passed ?? []);
    const modifier = { 'local hook': '', 'default export': 'export default ' }[place] ?? 'export ';
    module.code.push(block(`${modifier}function ${name}(${[this.props, ...inputs].join(', ')})`, lines));

    if (place === 'barrel')
      this.module(`barrel${id}`, `export { ${name} as useAlias${id} } from './${file}';`);
    const [callee, clause, from = file] = {
      'local hook': [name],
      'default export': [name, name],
      namespace: [`Hooks${id}.${name}`, `* as Hooks${id}`],
      barrel: [`useAlias${id}`, `{ useAlias${id} }`, `barrel${id}`],
    }[place] ?? [name, `{ ${name} }`];
    if (clause) caller.imports.push(`import ${clause} from './${from}';`);
    return `${callee}(${['props', ...inputs].join(', ')})`;
  }

  expand(node, id, module, lines, passed) {
    const { top, other, provider, statements, result } = node.form;
    const host = provider ? { module: this.module(`context${id}`), lines: [] } : { module, lines };
    const [a, b] = passed ?? this.operands(node, host.module, host.lines);
    const fill = (code) =>
      code
        .replace(/\$a\b/g, a)
        .replace(/\$b\b/g, b)
        .replace(/(?<=\w)\$/g, id);

    if (provider) {
      host.module.code.push(
        `export const Context${id} = React.createContext(null);`,
        block(`export function Provider${id}(${this.props})`, [...host.lines, fill(provider)]),
      );
      module.imports.push(`import { Context${id} } from './context${id}';`);
      this.providers.push(id);
    }
    if (other) {
      this.module(`other${id}`, fill(other));
      const names = fill(other).match(/(?<=export \w+ )\w+/g);
      module.imports.push(`import { ${names.join(', ')} } from './other${id}';`);
    }
    if (top) module.code.push(fill(top));
    lines.push(...statements.map(fill));
    return fill(result);
  }
}

const formsIn = (node) => [node.form, ...node.operands.flatMap(formsIn)];

export function programOf(recipe) {
  const forms = formsIn(recipe.root);
  const isTyped = recipe.isTyped || forms.some(({ needsTypes }) => needsTypes);
  const writer = new Writer(isTyped);
  const app = writer.module('app');
  const lines = [];
  lines.push(`const v = ${writer.write(recipe.root, app, lines)};`);
  app.imports.push(...writer.providers.map((id) => `import { Provider${id} } from './context${id}';`));
  const tree = writer.providers.reduceRight(
    (children, id) => `<Provider${id} {...props}>${children}</Provider${id}>`,
    '<Probe {...props} />',
  );
  app.code.push(
    block(`function Probe(${writer.props})`, [
      ...lines,
      LISTED_PROBE,
      OMITTED_PROBE,
      'record(v);',
      'return null;',
    ]),
    block(`export function App(${writer.props})`, [`return ${tree};`]),
  );

  const extension = isTyped ? 'tsx' : 'jsx';
  const files = [...writer.modules].map(([name, { imports, code }]) => [
    `${name}.${extension}`,
    [REACT_IMPORTS, ...imports, ...code, ''].join('\n'),
  ]);
  return { recipe, files: Object.fromEntries(files), entry: `app.${extension}`, forms };
}

export function sourceOf({ files }) {
  return Object.entries(files)
    .map(([name, text]) => `// ${name}${text.replace(REACT_IMPORTS, '')}`)
    .join('');
}
