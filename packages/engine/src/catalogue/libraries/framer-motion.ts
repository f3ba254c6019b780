import { each } from '../library.ts';
import type { Library } from '../library.ts';

// `motion/react` re-exports the declarations of framer-motion.
const packages = ['framer-motion'];

export const framerMotion: readonly Library[] = [
  {
    packages,
    versions: '>=10.5.0 <=12.29.0',
    hooks: { useAnimate: ['fresh', '[true, true]'] },
  },
  {
    packages,
    versions: '>12.29.0 <16.0.0',
    hooks: { useAnimate: ['fresh', '[true, changes("when the reducedMotion of MotionConfig does")]'] },
  },
  {
    packages,
    versions: '10 - 15',
    unlistedMembers: ['AnimationScope.current'],
    hooks: {
      useMotionValue: 'true',
      useSpring: ['true', each('passiveEffect stopPassiveEffect', 'changes("when the options do")')],
      useTransform: 'true',
      useVelocity: 'true',
      useTime: 'true',
      useScroll: ['true', each('scrollX scrollY scrollXProgress scrollYProgress', 'true')],
      useAnimation: 'true',
      useAnimationControls: 'true',
      useDragControls: 'true',
      // Only a name can stand for all of a rest parameter.
      useCycle: ['fresh', '{ 1: while(items) }'],
    },
  },
];
