import { expect } from 'chai';
import { recipesOfEachForm, sampleRecipes } from './judge/grammar.js';
import { addToTotals, describeOffence, judge, shortfallsIn } from './judge/verdicts.js';

const RANDOM_PROGRAMS = 400;
const SEED = 1;

describe('generated hooks, rendered in React', () => {
  let verdicts;
  before(() => {
    verdicts = judge([...recipesOfEachForm(), ...sampleRecipes(RANDOM_PROGRAMS, SEED)]);
  });

  function expectNoOffence(claim) {
    const offences = verdicts.filter((each) => each[claim] && each.offence).map(describeOffence);
    expect(offences.length, offences.join('\n')).to.equal(0);
  }

  it('never change a value that is called stable', () => expectNoOffence('stable'));

  it('always change a value that is called fresh', () => expectNoOffence('fresh'));

  it('include enough values that are proved, fresh and changing', () => {
    expect(shortfallsIn(addToTotals(verdicts))).to.deep.equal([]);
  });
});
