// Random recipes: trees of forms, each with a place for its code.
import fc from 'fast-check';
import { BOX_CARRIERS, BOX_MAKERS, LIST_CARRIERS, LIST_MAKERS, READERS } from './containers.js';
import { contextsOf } from './contexts.js';
import { BOX_MUTATIONS, LIST_MUTATIONS, READS_BESIDE_WRITES } from './mutations.js';
import { PLACES } from './program.js';
import { CHANGING_SOURCES, FRESH_SOURCES, STABLE_SOURCES, VALUES } from './values.js';

const MAX_DEPTH = 4;

// Stable sources weigh most: a harmful form tests the engine only if what it spoils would have been proved.
const LEAVES = {
  value: [
    [5, STABLE_SOURCES],
    [2, FRESH_SOURCES],
    [1, CHANGING_SOURCES],
  ],
  box: [[1, BOX_MAKERS]],
  list: [[1, LIST_MAKERS]],
};
const INNER = {
  value: [
    [10, VALUES],
    [8, READERS],
    [1, READS_BESIDE_WRITES],
    [1, contextsOf('value')],
  ],
  box: [
    [6, BOX_MAKERS],
    [4, BOX_CARRIERS],
    [5, BOX_MUTATIONS],
    [1, contextsOf('box')],
  ],
  list: [
    [3, LIST_MAKERS],
    [1, LIST_CARRIERS],
    [2, LIST_MUTATIONS],
  ],
};

// Uniform, where fast-check's own choices lean towards the first few.
const anyOf = (items) => fc.noBias(fc.constantFrom(...items));
const known = new Map();

function recipesOf(sort, depth) {
  const key = `${sort} ${depth}`;
  if (!known.has(key)) {
    const groups = (depth > 0 ? INNER : LEAVES)[sort].map(([weight, forms]) => ({
      weight,
      arbitrary: anyOf(forms),
    }));
    const withOperands = (form) =>
      fc.record({
        form: fc.constant(form),
        place: anyOf(PLACES),
        operands: fc.tuple(...form.operands.map((each) => recipesUpTo(each, depth - 1))),
      });
    known.set(key, fc.oneof(...groups).chain(withOperands));
  }
  return known.get(key);
}

const recipesUpTo = (sort, depth) =>
  depth > 0
    ? fc.oneof(recipesOf(sort, 0), recipesOf(sort, depth), recipesOf(sort, depth))
    : recipesOf(sort, 0);

export function sampleRecipes(count, seed) {
  const depths = Array.from({ length: MAX_DEPTH }, (_, index) => recipesOf('value', index + 1));
  const recipes = fc.record({ root: fc.oneof(...depths), isTyped: fc.boolean() });
  return fc.sample(recipes, { numRuns: count, seed, unbiased: true });
}

const plain = (form, place = 'inline', given = {}) => ({
  form,
  place,
  operands: form.operands.map((sort) => given[sort] ?? plainest(sort)),
});
const plainest = (sort) => plain(LEAVES[sort][0][1][0]);
const named = (forms, name) => forms.find((form) => form.name === name);

/** Every form by itself over operands that are proved, since a small sample would miss the rare ones. */
export function recipesOfEachForm() {
  const keptOperands = {
    box: plain(named(BOX_MAKERS, 'object made once')),
    list: plain(named(LIST_MAKERS, 'memoised tuple')),
  };
  const readers = { box: named(READERS, 'member'), list: named(READERS, 'element') };
  return Object.keys(INNER).flatMap((sort) => {
    const forms = new Set([...LEAVES[sort], ...INNER[sort]].flatMap(([, group]) => group));
    const nodes = [...forms].flatMap((form) => [
      plain(form),
      ...(form.operands.some((each) => each !== 'value') ? [plain(form, 'inline', keptOperands)] : []),
    ]);
    return nodes.map((node) => ({
      root: sort === 'value' ? node : plain(readers[sort], 'inline', { [sort]: node }),
      isTyped: true,
    }));
  });
}

/** Trees that are one step simpler, for making an offender as small as it can be. */
export function simplerThan(node, sort = 'value') {
  return [
    ...node.operands.filter((_, index) => node.form.operands[index] === sort),
    plainest(sort),
    ...(node.place === 'inline' ? [] : [{ ...node, place: 'inline' }]),
    ...node.operands.flatMap((operand, index) =>
      simplerThan(operand, node.form.operands[index]).map((each) => ({
        ...node,
        operands: node.operands.with(index, each),
      })),
    ),
  ];
}
