import type { Library } from '../library.ts';

export const reactNavigation: Library = {
  packages: ['@react-navigation/core'],
  versions: '^7.0.0',
  hooks: {
    useFocusEffect: 'reruns(0)',
    useNavigationContainerRef: 'true',
    useRoute: 'changes("when its params do")',
    useNavigation: 'changes("when its navigator is given another id or parent")',
  },
};
