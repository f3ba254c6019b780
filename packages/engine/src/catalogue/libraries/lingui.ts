import { each } from '../library.ts';
import type { Library } from '../library.ts';

const LOCALE = 'changes("when the locale does")';
const packages = ['@lingui/react', '@lingui/core'];

// What is said of the whole result also explains the macro's `t`.
export const lingui: readonly Library[] = [
  // The provider hands out a new proxy of its `i18n` for each change.
  { packages, versions: '^6.0.0', hooks: { useLingui: [LOCALE, each('i18n _', LOCALE)] } },
  { packages, versions: '^5.0.0', hooks: { useLingui: [LOCALE, `{ i18n: provider, _: ${LOCALE} }`] } },
  {
    packages,
    versions: '4 - 6',
    providers: [{ name: 'I18nProvider', props: ['i18n'] }],
    hooks: { useLingui: [LOCALE, '{ i18n: provider }'] },
    changedInPlace: ['I18n.activate'],
  },
];
