import { useVirtualizer, useWindowVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo } from 'react';
import { log } from './support.ts';
import type { Scenarios } from './support.ts';

const options = { count: 100, estimateSize: () => 10, getScrollElement: () => document.body };

export function useRows() {
  const list = useVirtualizer(options);
  useEffect(() => list.scrollToIndex(0), []);
  useEffect(() => log(list.options.count), []); // expect exhaustive-deps 'list.options.count'
  return useMemo(() => document.body.scrollTop, [list.range]);
}

export const scenarios: Scenarios = {
  useVirtualizer: { use: () => useVirtualizer({ ...options }), act: (list) => list.measure() },
  useWindowVirtualizer: {
    use: () => useWindowVirtualizer({ count: 100, estimateSize: () => 10 }),
    act: (list) => list.measure(),
  },
};
