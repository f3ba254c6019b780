import {
  AppRouterContext,
  LayoutRouterContext,
} from 'next/dist/shared/lib/app-router-context.shared-runtime';
import { SearchParamsContext } from 'next/dist/shared/lib/hooks-client-context.shared-runtime';
import { RouterContext } from 'next/dist/shared/lib/router-context.shared-runtime';
import { adaptForAppRouterInstance, adaptForSearchParams } from 'next/dist/shared/lib/router/adapters';
import { useRouter, useSearchParams } from 'next/navigation';
import { makePublicRouterInstance, useRouter as usePagesRouter } from 'next/router';
import { useMemo, useState } from 'react';
import { noop } from './support.ts';
import type { Scenarios } from './support.ts';

let navigate;

// Next's own root needs its server. This one hands down what that root does, from a router that only counts.
export function Wrapper({ n, children }) {
  const [page, setPage] = useState(0);
  navigate = () => setPage(page + 1);
  const router = useMemo(
    () => ({
      isReady: true,
      query: {},
      push: () => navigate(),
      replace: noop,
      reload: noop,
      back: noop,
      forward: noop,
      prefetch: noop,
    }),
    [],
  );
  const appRouters = useMemo(
    () => [adaptForAppRouterInstance(router), adaptForAppRouterInstance(router)],
    [router],
  );
  const [pagesRouter, search, layout] = useMemo(() => {
    const current = { ...router, asPath: `/?page=${page}` };
    const node = { bfcacheId: page };
    return [
      makePublicRouterInstance(current),
      adaptForSearchParams(current),
      { parentCacheNode: node, parentRenderTree: { data: node } },
    ];
  }, [router, page]);
  return (
    <AppRouterContext.Provider value={appRouters[n]}>
      <LayoutRouterContext.Provider value={layout}>
        <SearchParamsContext.Provider value={search}>
          <RouterContext.Provider value={pagesRouter}>{children}</RouterContext.Provider>
        </SearchParamsContext.Provider>
      </LayoutRouterContext.Provider>
    </AppRouterContext.Provider>
  );
}

export const scenarios: Scenarios = {
  'navigation#useRouter': {
    use: () => useRouter(),
    // Apart from their object, since they are said not to need it.
    act: ({ push, replace, refresh, back, forward, prefetch }) =>
      [replace, refresh, back, forward, prefetch, push].forEach((method) => method('/')),
  },
  'navigation#useSearchParams': { use: () => useSearchParams(), act: () => navigate() },
  'router#useRouter': { use: () => usePagesRouter(), act: () => navigate() },
};
