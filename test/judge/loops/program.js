// Writes the module that a recipe describes.
import { DEPENDENCIES, GUARDS, INPUTS, TIMES, UPDATES } from './parts.js';

const HEAD = `import { createContext, memo, useCallback, useContext, useEffect, useMemo, useReducer, useRef, useState } from 'react';
import type { Dispatch, ReactNode, SetStateAction } from 'react';
const FIRST$ = { n: 0 };
const SECOND$ = { n: 1 };`;

const lines = (...all) => all.flat().filter(Boolean).join('\n');
const mentions = (code, name) => new RegExp(`(?<!\\w|\\w\\.)\\b${name}\\b(?!:)`).test(code);

/** The code that declares `state` and `set`, and the statement that updates the state. */
function stateCode({ update, form, holder, setter }) {
  const { type, initial, next, input } = UPDATES[update];
  const isReducer = form === 'reducer';
  const inputType = input === 'answer' ? '{ n: number }' : 'unknown';
  const action = isReducer
    ? `{ type: 'keep' } | { type: 'go'; n: number; input${input ? '' : '?'}: ${inputType} }`
    : `SetStateAction<${type}>`;
  const reducer = `function reduce$(state: ${type}, action: ${action}): ${type} {
switch (action.type) {
case 'go': { const { n, input } = action; return ${next}; }
default: return state;
}
}`;
  const call = isReducer ? `useReducer(reduce$, ${initial})` : `useState<${type}>(${initial})`;
  const wrapper = `(given: ${action}) => write(given)`;
  const declaration = lines(
    `const [state, ${setter === 'plain' ? 'set' : 'write'}] = ${call};`,
    setter === 'inline' && `const set = ${wrapper};`,
    setter === 'memoised' && `const set = useCallback(${wrapper}, []);`,
  );
  const argument = {
    value: next,
    updater: `(old: ${type}) => (${next.replaceAll('state', 'old')})`,
    reducer: `{ type: 'go', n${input ? ', input' : ''} }`,
  }[form];
  const inHook = holder === 'hook';
  return {
    top: [isReducer && reducer, inHook && `function useHeld$() {\n${declaration}\nreturn { state, set };\n}`],
    body: inHook ? 'const { state, set } = useHeld$();' : declaration,
    act: `set(${argument});`,
    types: { state: type, set: `Dispatch<${action}>` },
  };
}

function effectCode({ update, time, inputForm, guard, omitted }, act) {
  const forms = INPUTS[UPDATES[update].input];
  const work = forms ? forms[inputForm % forms.length](act) : TIMES[time](act);
  const callback = lines('ran(dep);', GUARDS[guard].code(UPDATES[update]), work);
  const reads = ['dep', 'state', 'set', 'n', 'on'].filter((name) => mentions(callback, name));
  const listed = reads.filter((name) => omitted !== name && omitted !== 'everything');
  return {
    reads,
    body: lines(GUARDS[guard].body, `useEffect(() => {\n${callback}\n}, [${listed.join(', ')}]);`),
  };
}

const isContext = (link) => ['context', 'provider', 'memoised provider'].includes(link);
const isHook = (link) => ['argument', 'option'].includes(link);
const attributes = (names) => names.map((name) => ` ${name}={${name}}`).join('');

/** The statement by which level `at` hands `names` to the next. */
function handOn(link, at, names) {
  const [list, next] = [names.join(', '), `${at + 1}_$`];
  const provide = (value, inner) =>
    `return <Shared${next}.Provider value={${value}}>${inner}</Shared${next}.Provider>;`;
  return {
    prop: `return <Level${next}${attributes(names)} />;`,
    memo: `return <Level${next}${attributes(names)} />;`,
    context: provide(`{ ${list} }`, `<Level${next} />`),
    provider: provide(`{ ${list} }`, '{children}'),
    'memoised provider': `const value = useMemo(() => ({ ${list} }), [${list}]);\n${provide('value', '{children}')}`,
    argument: `useLevel${next}(${list});\nreturn null;`,
    option: `useLevel${next}({ ${list} });\nreturn null;`,
  }[link];
}

function levelCode({ at, from, to, given, fallback, body, types }) {
  const typed = (names) => names.map((name) => `${name}: ${types[name]}`);
  const own = isContext(from) ? [] : given;
  const props = (names, patterns = [], members = []) =>
    `{ ${[...names, ...patterns].join(', ')} }: { ${[...typed(names), ...members].join('; ')} }`;
  const [patterns, members] = fallback ? [[`dep = ${fallback}`], [`dep?: ${types.dep}`]] : [[], []];
  const name = `${isHook(from) ? 'use' : ''}Level${at}_$`;
  const context =
    isContext(from) && `const Shared${at}_$ = createContext<{ ${typed(given).join('; ')} } | null>(null);`;
  const read = isContext(from) && `const { ${given.join(', ')} } = useContext(Shared${at}_$)!;`;
  const define = (called, parameters, ...statements) =>
    lines(`function ${called}(${parameters}) {`, statements, '}');
  const finish = (parameters, ...statements) =>
    from === 'memo'
      ? `const ${name} = memo(${define(`Inner${at}_$`, parameters, ...statements)});`
      : define(name, parameters, ...statements);

  if (from === 'argument')
    return finish([...typed(own), ...(fallback ? [`dep: ${types.dep} = ${fallback}`] : [])].join(', '), body);
  if (!to?.endsWith('provider')) return lines(context, finish(props(own, patterns, members), read, body));
  const provider = `Provider${at}_$`;
  return lines(
    context,
    define(provider, props(own, [...patterns, 'children'], [...members, 'children: ReactNode']), read, body),
    finish(props(own), `return <${provider}${attributes(own)}><Level${at + 1}_$ /></${provider}>;`),
  );
}

export function programOf(recipe) {
  const links = [...recipe.components, ...recipe.hooks];
  const dependency = DEPENDENCIES[recipe.dependency];
  const state = stateCode(recipe);
  const effect = effectCode(recipe, state.act);
  const types = { n: 'number', on: 'boolean', dep: dependency.type, ...state.types };
  const stateAt = recipe.stateAt % (links.length + 1);
  const earliest = dependency.reads.includes('state') ? stateAt : 0;
  const dependencyAt = Math.max(earliest, recipe.dependencyAt % (links.length + 1));
  const madeAt = { n: -1, on: -1, dep: dependencyAt, state: stateAt, set: stateAt };
  const givenTo = (at) =>
    Object.keys(madeAt).filter(
      (name) =>
        madeAt[name] < at &&
        (effect.reads.includes(name) || (at <= dependencyAt && dependency.reads.includes(name))),
    );
  const levels = [undefined, ...links].map((from, at) => {
    const to = links[at];
    const body = lines(
      at === stateAt && state.body,
      at === dependencyAt && dependency.body,
      to ? handOn(to, at, givenTo(at + 1)) : [effect.body, 'return null;'],
    );
    const fallback = at === dependencyAt && dependency.fallback;
    return levelCode({ at, from, to, given: givenTo(at), fallback, body, types });
  });
  return lines(HEAD, dependency.top, state.top, levels.reverse(), 'export default Level0_$;');
}
