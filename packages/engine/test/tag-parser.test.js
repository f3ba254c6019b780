import { expect } from 'chai';
import fc from 'fast-check';
import { importSource } from '../../../test/support/internals.js';

const { tagsInComment } = await importSource('packages/engine/src/declarations/tags.ts');
const tagsIn = (body) => tagsInComment({ start: 0, end: body.length + 7, text: `/** ${body} */` });
const RUNS = { seed: 1, numRuns: 3000 };

const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof(
    { depthSize: 'small', maxDepth: 4 },
    fc.boolean(),
    fc.array(tie('shape'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'é', 'two words', 'true', 'constructor'), tie('shape'), {
      maxKeys: 3,
    }),
  ),
}));

const claimsOf = (value, at = '') =>
  typeof value === 'boolean'
    ? [`${at} ${value}`]
    : Object.entries(value).flatMap(([key, each]) => claimsOf(each, `${at}/${key}`));
const parsedClaims = ({ claim, members }, at = '') =>
  claim
    ? [`${at} ${claim.kind === 'stable'}`]
    : [...members].flatMap(([key, each]) => parsedClaims(each, `${at}/${key}`));

describe('the tag parser', () => {
  it('gives any text a claim or an error, inside the comment', () => {
    const tokens = fc.constantFrom(
      ...'true false while effect memo once event ( ) [ ] { } , : . ... - " \' ` * @react-hook \n 0 key'.split(
        ' ',
      ),
      ' ',
    );
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(tokens, { maxLength: 20 }).map((each) => each.join('')),
    );
    const property = fc.property(text, (argument) => {
      for (const { clause, error, start, end } of tagsIn(`@react-hook ${argument}`)) {
        expect(clause === undefined).to.equal(typeof error === 'string');
        expect([start >= 4, start < end, end <= argument.length + 16]).to.eql([true, true, true]);
      }
    });
    fc.assert(property, RUNS);
  });

  it('reads any shape, on one line or many', () => {
    const property = fc.property(shape, fc.constantFrom(0, 2), (value, indent) => {
      const [{ clause }] = tagsIn(
        `@react-hook ${JSON.stringify(value, null, indent).replaceAll('\n', '\r\n * ')}`,
      );
      expect(parsedClaims(clause.shape)).to.eql(claimsOf(value));
    });
    fc.assert(property, RUNS);
  });

  it('takes no claim from a shape that is cut short', () => {
    const property = fc.property(shape, fc.nat(), (value, cut) => {
      const text = JSON.stringify(value);
      expect(tagsIn(`@react-hook ${text.slice(0, cut % text.length)}`)[0].error).to.be.a('string');
    });
    fc.assert(property, RUNS);
  });
});
