import { SnackbarProvider, useSnackbar } from 'notistack';
import type { Scenarios } from './support.ts';

export const Wrapper = ({ n, children }) => <SnackbarProvider maxSnack={n + 1}>{children}</SnackbarProvider>;

export const scenarios: Scenarios = {
  useSnackbar: { use: () => useSnackbar(), act: ({ enqueueSnackbar }) => enqueueSnackbar('Saved') },
};
