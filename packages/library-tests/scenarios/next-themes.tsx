import { ThemeProvider, useTheme } from 'next-themes';
import type { Scenarios } from './support.ts';

export const Wrapper = ({ children }) => <ThemeProvider>{children}</ThemeProvider>;

export const scenarios: Scenarios = {
  useTheme: { use: () => useTheme(), act: ({ setTheme }) => setTheme('dark') },
};
