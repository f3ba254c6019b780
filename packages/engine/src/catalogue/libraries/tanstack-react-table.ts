import { each } from '../library.ts';
import type { Library } from '../library.ts';

const packages = ['@tanstack/react-table', '@tanstack/table-core'];

// The getters keep their identity too, but it is the table that tells when they answer differently.
const ACTIONS = [
  'reset setSorting resetSorting setColumnFilters resetColumnFilters setGlobalFilter resetGlobalFilter',
  'setPagination resetPagination setPageIndex resetPageIndex setPageSize nextPage previousPage',
  'setRowSelection resetRowSelection toggleAllRowsSelected setExpanded resetExpanded toggleAllRowsExpanded',
  'setColumnVisibility resetColumnVisibility setColumnOrder resetColumnOrder',
].join(' ');

export const tanstackTable: readonly Library[] = [
  {
    packages,
    versions: '^9.0.0',
    hooks: { useTable: ['fresh(0)', each(ACTIONS, 'true')] },
    changedInPlace: ['Table_RowModels_Core.getRowModel'],
  },
  {
    packages,
    versions: '^8.0.14',
    hooks: { useReactTable: 'true' },
    changedInPlace: ['CoreInstance.getRowModel'],
  },
];
