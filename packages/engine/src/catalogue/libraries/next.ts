import { each } from '../library.ts';
import type { Library } from '../library.ts';

const packages = ['next'];
const subPaths = {
  navigation: 'dist/client/components/navigation.d.ts',
  router: 'dist/client/router.d.ts',
};

const METHODS = each('push replace refresh back forward prefetch', 'bound provider');
const NAVIGATES = 'changes("when the app navigates")';

export const next: readonly Library[] = [
  {
    packages,
    subPaths,
    // From here on the router also carries the id of its route segment.
    versions: '^16.3.0',
    hooks: { 'navigation#useRouter': [NAVIGATES, METHODS] },
  },
  {
    packages,
    subPaths,
    // In 13.4, next/navigation's methods are made anew by each render of a page under `pages/`.
    versions: '14 - 16',
    providers: [{ name: 'AppRouterContext', props: ['value'] }],
    hooks: {
      'navigation#useRouter': METHODS,
      'navigation#useSearchParams': 'changes("when the URL does")',
      'router#useRouter': [NAVIGATES, each('push replace reload back prefetch', NAVIGATES)],
    },
  },
];
