import { useCallback, useEffect } from 'react';
import {
  useAnimatedReaction,
  useAnimatedRef,
  useDerivedValue,
  useSharedValue,
} from 'react-native-reanimated';
import type { DerivedValue, SharedValue } from 'react-native-reanimated';
import { log } from './support.ts';
import type { Scenarios } from './support.ts';

export function Given({ zoom, half }: { zoom: SharedValue<number>; half: DerivedValue<number> }) {
  const own = useSharedValue(1);
  const ref = useAnimatedRef();
  useEffect(() => log(zoom.value + half.value), []); // expect exhaustive-deps 'zoom' 'half' => [half, zoom]
  useAnimatedReaction(() => zoom.value, log, []);
  return useCallback(() => ref.current && log(own.value), []);
}

export const scenarios: Scenarios = {
  useSharedValue: { use: () => useSharedValue(1), act: (shared) => shared.value++ },
  useDerivedValue: { use: () => useDerivedValue(() => 1, []), act: (derived) => derived.value++ },
  useAnimatedRef: { use: () => useAnimatedRef(), act: (ref) => ref(document.createElement('div')) },
};
