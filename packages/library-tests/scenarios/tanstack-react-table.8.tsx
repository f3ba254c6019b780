import { getCoreRowModel, useReactTable } from '@tanstack/react-table';
import { useEffect, useMemo } from 'react';
import { log } from './support.ts';
import type { Scenarios } from './support.ts';

const options = { columns: [{ accessorKey: 'id' }], data: [{ id: 1 }], getCoreRowModel: getCoreRowModel() };

export function useRows() {
  const table = useReactTable(options);
  useEffect(() => table.resetRowSelection(), []);
  useEffect(() => log(table.options.data.length), []); // expect exhaustive-deps 'table.options.data.length'
  return useMemo(() => document.body.scrollTop, [table.options.data]);
}

export const scenarios: Scenarios = {
  useReactTable: {
    use: () => useReactTable({ ...options }),
    act: (table) => table.setSorting([{ id: 'id', desc: true }]),
  },
};
