import { useFocusEffect, useLocalSearchParams, useRouter } from 'expo-router';
import { log } from './support.ts';
import type { Scenarios } from './support.ts';

export const scenarios: Scenarios = {
  useFocusEffect: { renewed: (n) => useFocusEffect(() => log(n)) },
  useLocalSearchParams: { use: () => useLocalSearchParams() },
  useRouter: { use: () => useRouter() },
};
