import type { Library } from '../library.ts';

export const tanstackVirtual: Library = {
  packages: ['@tanstack/react-virtual', '@tanstack/virtual-core'],
  versions: '^3.0.0',
  hooks: { useVirtualizer: 'true', useWindowVirtualizer: 'true' },
  changedInPlace: ['Virtualizer.scrollToIndex'],
};
