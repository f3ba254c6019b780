import { useState } from 'react';
import {
  MotionConfig,
  motionValue,
  useAnimate,
  useAnimation,
  useAnimationControls,
  useCycle,
  useDragControls,
  useMotionValue,
  useScroll,
  useSpring,
  useTime,
  useTransform,
  useVelocity,
} from 'framer-motion';
import type { Scenarios } from './support.ts';

const source = motionValue(0);
let reduceMotion;

export function Wrapper({ children }) {
  const [isReduced, setReduced] = useState(false);
  reduceMotion = () => setReduced(true);
  return <MotionConfig reducedMotion={isReduced ? 'always' : 'never'}>{children}</MotionConfig>;
}

const move = () => source.set(source.get() + 1);

// The arguments differ on every render, which must make no difference.
export const scenarios: Scenarios = {
  useAnimate: { use: () => useAnimate(), act: () => reduceMotion() },
  useMotionValue: { use: () => useMotionValue(Math.random()), act: (value) => value.set(2) },
  useSpring: {
    use: () => useSpring(motionValue(0), { stiffness: Math.random() }),
    act: (value) => value.set(2),
  },
  useTransform: { use: () => useTransform(source, [0, 1], [0, Math.random()]), act: move },
  useVelocity: { use: () => useVelocity(motionValue(0)), act: (value) => value.set(2) },
  useTime: { use: () => useTime() },
  useScroll: { use: () => useScroll({ offset: [0, Math.random()] }), act: ({ scrollY }) => scrollY.set(2) },
  useAnimation: { use: () => useAnimation(), act: (controls) => controls.start({ x: 1 }) },
  useAnimationControls: { use: () => useAnimationControls(), act: (controls) => controls.start({ x: 1 }) },
  useDragControls: { use: () => useDragControls() },
  useCycle: {
    use: () => useCycle(0, 1),
    act: ([, cycle]) => cycle(),
    vary: { items: (n) => useCycle(5, 6, n) },
  },
};
