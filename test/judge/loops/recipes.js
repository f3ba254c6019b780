// A recipe is a chain of components and then hooks. The state and the dependency start on it, and the effect ends it.
import fc from 'fast-check';
import { DEPENDENCIES, GUARDS, TIMES, UPDATES } from './parts.js';

const keyOf = (table) => fc.constantFrom(...Object.keys(table));
const mostly = (usual, other) => fc.oneof({ weight: 2, arbitrary: fc.constant(usual) }, other);

const recipe = fc.record({
  components: fc.array(fc.constantFrom('prop', 'memo', 'context', 'provider', 'memoised provider'), {
    maxLength: 2,
  }),
  hooks: fc.array(fc.constantFrom('argument', 'option'), { maxLength: 2 }),
  stateAt: fc.nat(4),
  dependencyAt: fc.nat(4),
  dependency: keyOf(DEPENDENCIES),
  update: keyOf(UPDATES),
  form: fc.constantFrom('value', 'updater', 'reducer'),
  holder: mostly('own', fc.constant('hook')),
  setter: mostly('plain', fc.constantFrom('inline', 'memoised')),
  time: keyOf(TIMES),
  inputForm: fc.nat(5),
  guard: mostly('none', keyOf(GUARDS)),
  omitted: mostly('nothing', fc.constantFrom('dep', 'state', 'set', 'everything')),
});

export const sampleRecipes = (numRuns, seed) => fc.sample(recipe, { numRuns, seed, unbiased: true });

const PLAINEST = {
  stateAt: 0,
  dependencyAt: 0,
  dependency: 'object',
  update: 'new object',
  form: 'value',
  holder: 'own',
  setter: 'plain',
  time: 'at once',
  inputForm: 0,
  guard: 'none',
  omitted: 'nothing',
};

const unusualIn = (of) => Object.keys(PLAINEST).filter((key) => of[key] !== PLAINEST[key]);

export function simplerThan(of) {
  const shorter = ['components', 'hooks'].flatMap((key) =>
    of[key].map((_, index) => ({ ...of, [key]: of[key].toSpliced(index, 1) })),
  );
  return [...shorter, ...unusualIn(of).map((key) => ({ ...of, [key]: PLAINEST[key] }))];
}

export const kindOf = (of) =>
  [[...of.components, ...of.hooks].join(' > '), ...unusualIn(of).map((key) => `${key}: ${of[key]}`)]
    .filter(Boolean)
    .join(', ');
