import { each } from '../library.ts';
import type { Library } from '../library.ts';

const packages = ['react-error-boundary'];

export const reactErrorBoundary: readonly Library[] = [
  {
    packages,
    versions: '4.0.1 - 6.0.0',
    hooks: { useErrorBoundary: 'true' },
  },
  {
    packages,
    versions: '^6.0.1',
    hooks: {
      useErrorBoundary: each('showBoundary resetBoundary', 'changes("when the error of its boundary does")'),
    },
  },
];
