import { createContext, useContext, useMemo } from 'react';
import {
  createMemoryRouter,
  RouterProvider,
  useFetcher,
  useLocation,
  useNavigate,
  useParams,
  useRevalidator,
  useSearchParams,
  useSubmit,
} from 'react-router-dom';
import type { Scenarios } from './support.ts';

const Content = createContext(null);
const Page = () => useContext(Content);
let router;

export function Wrapper({ children }) {
  router = useMemo(() => createMemoryRouter(['/', '/:id'].map((path) => ({ path, element: <Page /> }))), []);
  return (
    <Content.Provider value={children}>
      <RouterProvider router={router} />
    </Content.Provider>
  );
}

const toSibling = () => router.navigate('/other');

export const scenarios: Scenarios = {
  useNavigate: { use: () => useNavigate(), act: toSibling },
  useSearchParams: { use: () => useSearchParams(), act: ([, set]) => set({ page: '2' }) },
  useLocation: { use: () => useLocation(), act: toSibling },
  useParams: { use: () => useParams(), act: toSibling },
  useSubmit: { use: () => useSubmit(), act: toSibling },
  useFetcher: { use: () => useFetcher(), act: toSibling },
  useRevalidator: {
    use: () => useRevalidator(),
    act: ({ revalidate }) => Promise.resolve(revalidate()).then(toSibling),
  },
};
