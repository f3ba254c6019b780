import type { Library } from '../library.ts';

export const tanstackRouter: Library = {
  packages: ['@tanstack/react-router'],
  versions: '^1.114.1',
  providers: [
    { name: 'RouterProvider', props: ['router'] },
    { name: 'RouterContextProvider', props: ['router'] },
  ],
  hooks: {
    useRouter: ['provider', '{ startTransition: changes("when the RouterProvider renders") }'],
    useNavigate: 'while(provider, 0.from)',
  },
};
