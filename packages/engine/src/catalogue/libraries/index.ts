import type { Library } from '../library.ts';
import { useImmer } from './use-immer.ts';

export const libraries: readonly Library[] = [useImmer];
