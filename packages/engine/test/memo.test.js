import { expect } from 'chai';
import fc from 'fast-check';
import { importSource } from '../../../test/support/internals.js';

const { memoized } = await importSource('packages/engine/src/core/memo.ts');
const SIZE = 8;
const nodes = Array.from({ length: SIZE }, (_, index) => index);

describe('memoised recursion', () => {
  it('gives the same answers on any graph, whichever is asked for first', () => {
    const graphs = fc.array(fc.array(fc.nat(SIZE - 1), { maxLength: 2 }), {
      minLength: SIZE,
      maxLength: SIZE,
    });
    const answersOn = (edges, order) => {
      const describe = memoized(
        (node) => `${node}(${edges[node].map(describe)})`,
        () => 'cycle',
      );
      order.forEach((node) => describe(node));
      return nodes.map((node) => describe(node));
    };
    const orders = fc.shuffledSubarray(nodes, { minLength: SIZE });
    fc.assert(
      fc.property(
        graphs,
        orders,
        (edges, order) => void expect(answersOn(edges, order)).to.eql(answersOn(edges, nodes)),
      ),
      { seed: 1, numRuns: 500 },
    );
  });

  it('follows a chain that is deeper than the stack', () => {
    const length = memoized(
      (node) => (node === 0 ? 0 : length(node - 1) + 1),
      () => NaN,
    );
    expect(length(50_000)).to.equal(50_000);
  });
});
