import type { Library } from '../library.ts';

const LOCALE = 'changes("when the locale does")';

export const useIntl: readonly Library[] = ['use-intl', 'next-intl'].map((name) => ({
  packages: [name],
  versions: '3 - 4',
  hooks: { useTranslations: LOCALE, useFormatter: LOCALE },
}));
