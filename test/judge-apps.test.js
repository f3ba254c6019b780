import { expect } from 'chai';
import { sampleRecipes } from './judge/apps/recipes.js';
import {
  addToTotals,
  describeKind,
  judge,
  kindsAmong,
  minimised,
  shortfallsIn,
} from './judge/apps/verdicts.js';

const PROGRAMS = 300;
const SEED = 1;

describe('generated applications, rendered in React', () => {
  let verdicts;
  before(() => {
    verdicts = judge(sampleRecipes(PROGRAMS, SEED));
  });

  it('keep no stale callback where nothing is reported', () => {
    const kinds = kindsAmong(minimised(verdicts.filter(({ offends }) => offends)));
    expect(kinds.length, kinds.map(describeKind).join('\n\n')).to.equal(0);
  });

  it('include enough that are clean, and enough that go stale', () => {
    expect(shortfallsIn(addToTotals(verdicts))).to.deep.equal([]);
  });
});
