import { each } from '../library.ts';
import type { Library } from '../library.ts';

const REFS = ['{ refs: true }', `{ refs: ${each('reference floating', 'true')} }`];

export const floatingUi: readonly Library[] = [
  {
    packages: ['@floating-ui/react'],
    versions: '0.26 - 0.27',
    hooks: {
      // Nothing is said of `update`, which depends on the version of @floating-ui/react-dom that is installed below.
      useFloating: [
        ...REFS,
        '{ refs: { domReference: true }, context: changes("when the position, the elements or the open state do") }',
      ],
      useInteractions: each(
        'getReferenceProps getFloatingProps getItemProps',
        'changes("when the props of an interaction do")',
      ),
    },
  },
  {
    packages: ['@floating-ui/react-dom'],
    versions: '^2.1.10',
    hooks: { useFloating: [...REFS, '{ update: true }'] },
  },
  {
    packages: ['@floating-ui/react-dom'],
    versions: '>=2.0.0 <2.1.10',
    hooks: {
      useFloating: [...REFS, '{ update: changes("when the placement, strategy or middleware does") }'],
    },
  },
];
