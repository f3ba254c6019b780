import type { Library } from '../library.ts';

export const nextThemes: Library = {
  packages: ['next-themes'],
  versions: '^0.4.0',
  hooks: { useTheme: '{ setTheme: changes("when the theme does") }' },
};
