import { each } from '../library.ts';
import type { Library } from '../library.ts';

const LANGUAGE = 'changes("when the language does")';

export const reactI18next: readonly Library[] = [
  {
    packages: ['react-i18next'],
    versions: '^18.0.0',
    hooks: {
      useTranslation: each('t 0 i18n 1', LANGUAGE),
    },
  },
  {
    packages: ['react-i18next'],
    versions: '11 - 18',
    hooks: {
      useTranslation: each('t 0', LANGUAGE),
    },
  },
];
