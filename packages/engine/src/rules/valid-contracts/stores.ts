// Checks `Stable<…>` on the members of a zustand store's type against all that writes to the store.
//
//   create<{ light: Stable<F> }>()((set) => ({ light: () => set({ on: true }) }));      // fine
//   create<{ light: Stable<F> }>()((set) => ({ light: () => set({ light: noop }) }));  // reported
import { brandedPaths } from '../../declarations/brand.ts';
import { isStable } from '../../values/model/identity.ts';
import { identityOfMember } from '../../values/zustand/members.ts';
import { brandsOfStore, storeDeclaredBy, usesZustand } from '../../values/zustand/store.ts';
import type { Store } from '../../values/zustand/store.ts';
import { phraseOf, relatedTo } from '../wording.ts';
import { partAt } from './messages.ts';
import type { Context } from './messages.ts';

function checkStore({ cx, file, report }: Context, store: Store): void {
  const { name: hook, identifier: at } = store.binding;
  const failed: (readonly string[])[] = [];
  for (const { keys, brands } of brandedPaths(brandsOfStore(cx, store))) {
    if (failed.some((prefix) => prefix.every((key, index) => keys[index] === key))) continue;
    if (brands.isLost) {
      report(brands.at.file === file ? brands.at : at, 'lostBrand', undefined);
      continue;
    }
    const found = identityOfMember(cx, store, keys);
    if (isStable(found)) continue;
    failed.push(keys);
    const data = { hook, part: partAt(keys), why: phraseOf(cx, file, found.reason) };
    const related = relatedTo(keys.join('.') || 'state', found.reason);
    if (found.kind === 'unknown') report(at, 'unprovenStoreClaim', data, { related });
    else report(at, 'falseClaim', { ...data, condition: '' }, { related });
  }
}

export function checkStores(context: Context): void {
  const { cx, file, checkEach } = context;
  if (!usesZustand(cx, null)) return;
  checkEach(
    file.nodesOf('VariableDeclaration').flatMap((each) => storeDeclaredBy(cx, each) ?? []),
    ({ binding }) => binding.identifier,
    (store) => checkStore(context, store),
  );
}
