import {
  BaseNavigationContainer,
  createNavigatorFactory,
  StackRouter,
  useFocusEffect,
  useNavigation,
  useNavigationBuilder,
  useNavigationContainerRef,
  useRoute,
} from '@react-navigation/core';
import { useState } from 'react';
import { log } from './support.ts';
import type { Scenarios } from './support.ts';

let setId;

function Navigator(props) {
  const { state, descriptors, NavigationContent } = useNavigationBuilder(StackRouter, props);
  return <NavigationContent>{descriptors[state.routes[0].key].render()}</NavigationContent>;
}

const Stack = createNavigatorFactory(Navigator)();
let container;

export function Wrapper({ children }) {
  const [id, set] = useState('first');
  setId = set;
  return (
    <BaseNavigationContainer ref={(given) => void (container = given)}>
      <Stack.Navigator id={id}>
        <Stack.Screen name="home">{() => children}</Stack.Screen>
      </Stack.Navigator>
    </BaseNavigationContainer>
  );
}

export const scenarios: Scenarios = {
  useFocusEffect: { renewed: (n) => useFocusEffect(() => log(n)) },
  useNavigationContainerRef: {
    use: () => useNavigationContainerRef(),
    act: (ref) => (ref.current = container),
  },
  useRoute: { use: () => useRoute(), act: () => container.setParams({ page: 2 }) },
  useNavigation: { use: () => useNavigation(), act: () => setId('second') },
};
