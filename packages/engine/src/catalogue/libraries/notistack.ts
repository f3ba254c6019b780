import type { Library } from '../library.ts';

// A SnackbarProvider makes its value once, whatever its props.
export const notistack: Library = {
  packages: ['notistack'],
  versions: '^3.0.0',
  hooks: { useSnackbar: ['true', '{ enqueueSnackbar: true, closeSnackbar: true }'] },
};
