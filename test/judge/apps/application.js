// Writes the modules of the application that a recipe describes.
import { lines } from './part.js';

const REACT_VALUES =
  `Component cloneElement createContext createElement lazy memo use useCallback useContext useEffect
useEffectEvent useImperativeHandle useLayoutEffect useMemo useRef useState`.split(/\s/);
const REACT_TYPES = ['ComponentType', 'ReactNode', 'RefObject'];
const EXPORTED = /^export (?:abstract class|class|const|let|function|interface) (\w+)/gm;

/** Puts before `code` an import of each name that it uses. */
function withImports(code, ...sources) {
  const words = new Set(code.match(/\w+/g));
  const imports = [
    ['import', REACT_VALUES, 'react'],
    ['import type', REACT_TYPES, 'react'],
    ['import type', ['Stable'], 'stable-hooks'],
    ...sources,
  ].map(([keyword, names, from]) => {
    const used = names.filter((name) => words.has(name));
    return used.length > 0 && `${keyword} { ${used.join(', ')} } from '${from}';`;
  });
  return lines(...imports, code);
}

function component(name, props, statements, elements) {
  const entries = Object.entries({ n: 'number', ...props });
  const pattern = entries.map(([key]) => key).join(', ');
  const type = entries.map((entry) => entry.join(': ')).join('; ');
  const result =
    elements.length > 1 ? `<>${elements.map((each) => `{${each}}`).join('')}</>` : (elements[0] ?? 'null');
  return lines(`function ${name}({ ${pattern} }: { ${type} }) {`, ...statements, `return ${result};`, '}');
}

/** Its names all carry `id`, so that nothing in one application is evidence about another. */
export function applicationOf(recipe, id) {
  const [tops, libraries] = [[], []];
  let partsSoFar = 0;

  function write({ part, picks }, input, listed) {
    const suffix = `_${id}_${partsSoFar++}`;
    const dependency = input.replace('()', '');
    const known = { $in: input, $dep: dependency, $array: listed ? `[${dependency}]` : '[]', $: suffix };
    const fill = (text) => text.replace(/\$(?:in|dep|array)?/g, (mark) => known[mark]);
    let picked = 0;
    const pick = (...choices) => choices[picks[picked++ % picks.length] % choices.length];
    const { props = {}, ...texts } = { self: 'me$', next: 'Next$', truth: '$in', ...part.write(pick) };
    const code = Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, fill(text)]));
    tops.push(code.top);
    libraries.push(code.library);
    return {
      ...code,
      props: Object.fromEntries(Object.entries(props).map(([key, type]) => [fill(key), type])),
    };
  }

  /** The statements and elements that `carriers`, and then `finish`, add to the current component. */
  function carry([carrier, ...rest], input, finish) {
    if (!carrier) return finish(input);
    const { body, out, element, next, props, inner } = write(carrier, input);
    const { statements, elements } = carry(rest, out, finish);
    if (!element) return { statements: [body, ...statements], elements };
    tops.push(component(next, props, [inner, ...statements], elements));
    return { statements: [body], elements: [element] };
  }

  const branchOut = (shared) => {
    const ends = recipe.branches.map(({ carriers, keeper, listed }) =>
      carry(carriers, shared, (input) => {
        const { self, body, truth } = write(keeper, input, listed);
        return {
          statements: [`const ${self} = useRef(null);`, `latest(${self}, () => ${truth});`, body],
          elements: [],
        };
      }),
    );
    return {
      statements: ends.flatMap((end) => end.statements),
      elements: ends.flatMap((end) => end.elements),
    };
  };

  const { statements, elements } = carry([recipe.source, ...recipe.trunk], '', branchOut);
  const main = lines(...tops, `export default ${component(`App_${id}`, {}, statements, elements)}`);
  const library = lines(...libraries);
  const entry = `app${id}.tsx`;
  if (!recipe.split || !library) {
    return { entry, files: { [entry]: withImports(lines(library.replace(/^export /gm, ''), main)) } };
  }
  const names = [...library.matchAll(EXPORTED)].map(([, name]) => name);
  return {
    entry,
    files: {
      [entry]: withImports(main, ['import', names, `./library${id}`]),
      [`library${id}.ts`]: withImports(library),
    },
  };
}
