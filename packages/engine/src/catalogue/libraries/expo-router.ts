import type { Library } from '../library.ts';

const packages = ['expo-router'];

export const expoRouter: readonly Library[] = [
  {
    packages,
    versions: '6 - 59',
    hooks: { useRouter: 'changes("when the screen starts or stops being a preview")' },
  },
  { packages, versions: '4 - 59', hooks: { useFocusEffect: 'reruns(0)', useLocalSearchParams: 'fresh' } },
];
