import type { Library } from '../library.ts';

const packages = ['@gsap/react'];

const forms = (result: readonly string[]): Library['hooks'] => ({
  'useGSAP(0: function, 1: array | absent)': ['effect(0, 1 = [])', ...result],
  'useGSAP(0: function, 1: object)': ['effect(0, 1.dependencies = [])', ...result],
  useGSAP: result,
});

export const gsapReact: readonly Library[] = [
  { packages, versions: '^2.1.1', hooks: forms(['fresh', '{ contextSafe: true }']) },
  { packages, versions: '^2.0.0', hooks: forms(['fresh']) },
];
