import { stockFeatures, useTable } from '@tanstack/react-table';
import { useEffect, useMemo } from 'react';
import type { Scenarios } from './support.ts';

const options = { features: stockFeatures, columns: [{ accessorKey: 'id' }], data: [{ id: 1 }] };

export function useRows() {
  const table = useTable(options);
  useEffect(() => table.resetRowSelection(), []);
  return useMemo(() => table.getRowModel(), []); // expect exhaustive-deps 'table' => [table]
}

export const scenarios: Scenarios = {
  useTable: {
    use: () => useTable({ ...options }),
    act: (table) => table.setSorting([{ id: 'id', desc: true }]),
  },
};
