import { createContext, useContext, useMemo } from 'react';
import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  RouterProvider,
  useNavigate,
  useRouter,
} from '@tanstack/react-router';
import type { Scenarios } from './support.ts';

const Content = createContext(null);
const paths = ['/', '/other'];

function makeRouter() {
  const root = createRootRoute({ component: () => useContext(Content) });
  const routeTree = root.addChildren(paths.map((path) => createRoute({ getParentRoute: () => root, path })));
  return createRouter({ routeTree, history: createMemoryHistory() });
}

export function Wrapper({ children }) {
  const router = useMemo(makeRouter, []);
  return (
    <Content value={children}>
      <RouterProvider router={router} />
    </Content>
  );
}

export const scenarios: Scenarios = {
  useRouter: { use: () => useRouter(), act: (router) => router.navigate({ to: '/other' }) },
  useNavigate: {
    use: () => useNavigate(),
    act: (navigate) => navigate({ to: '/other' }),
    vary: { '0.from': (n) => useNavigate({ from: paths[n] }) },
  },
};
