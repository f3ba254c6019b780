import type { Library } from '../library.ts';

export const emblaCarousel: Library = {
  packages: ['embla-carousel-react'],
  versions: '7 - 8',
  hooks: { useEmblaCarousel: ['fresh', '[true, changes("when the viewport mounts")]'] },
};
