import type { Library } from '../library.ts';

export const reactIntl: Library = {
  packages: ['react-intl'],
  versions: '6 - 12',
  hooks: { useIntl: 'changes("when the locale does")' },
};
