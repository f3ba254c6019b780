import { configureStore } from '@reduxjs/toolkit';
import { Provider, useDispatch, useStore } from 'react-redux';
import type { Scenarios } from './support.ts';

const stores = [0, 1].map(() => configureStore({ reducer: (count: number = 0) => count + 1 }));
type Store = (typeof stores)[0];
// Marked pure, so that the bundle drops them where `withTypes` does not exist.
const useAppDispatch = /* @__PURE__ */ useDispatch.withTypes<Store['dispatch']>();
const useAppStore = /* @__PURE__ */ useStore.withTypes<Store>();

export const Wrapper = ({ n, children }) => <Provider store={stores[n]}>{children}</Provider>;

export const scenarios: Scenarios = {
  useDispatch: { use: () => useDispatch(), act: (dispatch) => dispatch({ type: 'add' }) },
  UseDispatch: { use: () => useAppDispatch(), act: (dispatch) => dispatch({ type: 'add' }) },
  useStore: { use: () => useStore(), act: (store) => store.dispatch({ type: 'add' }) },
  UseStore: { use: () => useAppStore(), act: (store) => store.dispatch({ type: 'add' }) },
};
