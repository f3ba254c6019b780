import { expect } from 'chai';
import { sampleRecipes } from './judge/loops/recipes.js';
import { describeOffender, judge, OFFENCES, shortfallsIn, totalsOf } from './judge/loops/verdicts.js';

const PROGRAMS = 300;
const SEED = 1;

describe('generated effects that set state, rendered in React', () => {
  let verdicts;
  before(async () => {
    verdicts = await judge(sampleRecipes(PROGRAMS, SEED));
  });

  for (const offence of OFFENCES) {
    it(`get no ${offence}`, () => {
      const offenders = verdicts.filter(({ offences }) => offences[offence]);
      const examples = offenders.slice(0, 3).map((each) => describeOffender(each, offence));
      expect(offenders.length, examples.join('\n\n')).to.equal(0);
    });
  }

  it('include enough that loop, that settle and that get a suggestion', () => {
    expect(shortfallsIn(totalsOf(verdicts))).to.deep.equal([]);
  });
});
