import { createMemoryHistory } from 'history';
import { Router, useHistory } from 'react-router-dom';
import type { Scenarios } from './support.ts';

const histories = [createMemoryHistory(), createMemoryHistory()];

export const Wrapper = ({ n, children }) => <Router history={histories[n]}>{children}</Router>;

export const scenarios: Scenarios = {
  useHistory: { use: () => useHistory(), act: (history) => history.push('/other') },
};
