import useEmblaCarousel from 'embla-carousel-react';
import type { Scenarios } from './support.ts';

function viewport() {
  const element = document.createElement('div');
  element.innerHTML = '<div><div></div></div>';
  return element;
}

export const scenarios: Scenarios = {
  useEmblaCarousel: { use: () => useEmblaCarousel({ loop: true }, []), act: ([ref]) => ref(viewport()) },
};
