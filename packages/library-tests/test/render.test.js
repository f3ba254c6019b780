// Every claim in the catalogue, against the real library in real React.
import { expect } from 'chai';
import { mount, openPage, settle } from './support/page.js';
import { subjects } from './support/subjects.js';

const valueAt = (result, keys) => keys.reduce((value, key) => value?.[key], result);

/** A stable object vouches for its function members too. */
function withMembers(claim, result) {
  if (claim.kind !== 'stable') return [claim];
  const members = Object.entries(Object.getOwnPropertyDescriptors(valueAt(result, claim.keys) ?? {}))
    .filter(
      ([key, { value }]) => typeof value === 'function' && key !== 'current' && !claim.named.includes(key),
    )
    .map(([key]) => ({ ...claim, keys: [...claim.keys, key] }));
  return [claim, ...members];
}

/** Runs a step, and tells for each claim whether its value changed. */
async function observe(view, { claims, isNewest }, step) {
  await settle();
  const claimed = claims
    .flatMap((claim) => withMembers(claim, view.result))
    .map((claim) => ({
      ...claim,
      name: ['result', ...claim.keys].join('.'),
      value: valueAt(view.result, claim.keys),
    }));
  const before = claimed.filter(({ value }) => value !== undefined);
  // An old version may lack some members, though not all.
  if (isNewest || before.length === 0) expect(namesOf(before), 'present').to.eql(namesOf(claimed));
  await step();
  await settle();
  return before.map((claim) => ({ ...claim, hasChanged: valueAt(view.result, claim.keys) !== claim.value }));
}

const namesOf = (claims) => claims.map(({ name }) => name);

function expectStable(seen, when, isExempt = () => false) {
  const broken = seen.filter((claim) => claim.kind === 'stable' && claim.hasChanged && !isExempt(claim));
  expect(namesOf(broken), `changed ${when}`).to.eql([]);
}

function expectChanged(seen, kind, when) {
  expect(namesOf(seen.filter((claim) => claim.kind === kind && !claim.hasChanged)), `kept ${when}`).to.eql(
    [],
  );
}

function testRendering(subject) {
  let page;
  let view;
  before(() => (page = openPage(subject)));
  after(() => page?.close());
  afterEach(() => view?.unmount());

  for (const entry of subject.rendered) {
    const { hook, claims, callback, isNewest } = entry;
    const scenario = () => page.scenarios[hook];

    if (claims.length > 0) {
      it(`${hook} keeps and renews what it is said to`, async () => {
        view = mount(page, scenario().use);
        const rendered = await observe(view, entry, () => view.render());
        expectStable(rendered, 'on a render');
        expectChanged(rendered, 'fresh', 'on a render');

        const acted = await observe(view, entry, async () => {
          await scenario().act?.(view.result);
          view.render();
        });
        expectStable(acted, 'with its state');
        expectChanged(acted, 'changes', 'when it is said to change');

        const swapped = await observe(view, entry, () => view.render({ provider: 1 }));
        expectStable(swapped, 'with the provider', (claim) => claim.needsProvider);
      });
    }

    for (const argument of new Set(claims.flatMap((claim) => claim.while))) {
      it(`${hook} hangs on argument ${argument}`, async () => {
        view = mount(page, scenario().vary[argument]);
        const seen = await observe(view, entry, () => view.render({ n: 1 }));
        const hangsOnIt = (claim) => claim.while.includes(argument);
        expectStable(seen, 'with the argument', hangsOnIt);
        // An old version may not read the argument yet, and a condition too many excuses nothing.
        if (!isNewest) return;
        expect(
          seen.some((claim) => hangsOnIt(claim) && claim.hasChanged),
          'the condition matters',
        ).to.equal(true);
      });
    }

    if (callback) {
      it(`${hook} treats its callback as ${callback.kind}`, async () => {
        const { logged } = page;
        const run = async () => {
          scenario().fire?.(view.result, view.unmount);
          await settle();
          return [...new Set(logged.splice(0))];
        };
        logged.length = 0;
        view = mount(page, scenario().callback);
        if (callback.deps !== undefined) await run();
        view.render({ n: 1 });
        if (callback.kind === 'event') expect(logged, 'calls during render').to.have.length(0);
        expect(await run()).to.eql([callback.kind === 'once' ? 0 : 1]);
        if (callback.deps === undefined || scenario().fire) return;
        view.render({ n: 1 });
        expect(await run(), 'calls with the same dependencies').to.eql([]);

        view.render({ n: page.newObject() });
        await run();
        view.render({ n: page.newObject() });
        expect(await run(), 'calls with an equal object').to.have.length(callback.comparesContents ? 0 : 1);
      });
    }
  }
}

describe('the catalogue, rendered', () => {
  for (const subject of subjects)
    describe(`${subject.name} ${subject.version}`, () => testRendering(subject));
});
