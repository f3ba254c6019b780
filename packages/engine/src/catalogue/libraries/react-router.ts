import { each } from '../library.ts';
import type { Library } from '../library.ts';

// Sibling routes that render the same component share its state, and these hooks hold the route's id.
const ROUTE = 'changes("when another route renders the same component")';

const packages = ['react-router', 'react-router-dom'];

export const reactRouter: readonly Library[] = [
  {
    packages,
    // From 7.0 to 7.5, `revalidate` is made anew whenever a revalidation starts or ends.
    versions: '^6.4.0 || ^7.6.0 || ^8.0.0',
    providers: [{ name: 'RouterProvider', props: ['router'] }],
    hooks: { useRevalidator: '{ revalidate: provider }' },
  },
  {
    packages,
    versions: '6.4 - 8',
    hooks: { useSubmit: ROUTE, useFetcher: each('submit load', ROUTE) },
  },
  {
    packages,
    versions: '6 - 8',
    hooks: {
      useNavigate: 'changes("when the path does, or under a data router when the route does")',
      useSearchParams: [
        'fresh',
        '[changes("when the query string does"), changes("when the query string or the path does")]',
      ],
      useLocation: 'changes("when the app navigates")',
      useParams: 'changes("when the routes are matched again")',
    },
  },
  {
    packages,
    versions: '^5.1.0',
    providers: [{ name: 'Router', props: ['history'] }],
    hooks: {
      // The result is one object, whose state is replaced in place.
      useHistory: ['provider', each('location action length', 'changes("when the app navigates")')],
    },
  },
];
