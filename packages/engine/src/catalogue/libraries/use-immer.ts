import type { Library } from '../library.ts';

export const useImmer: Library = {
  packages: ['use-immer'],
  versions: '^0.11.0',
  hooks: {
    useImmer: '{ 1: true }',
    useImmerReducer: '{ 1: true }',
  },
};
