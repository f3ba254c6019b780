import { useHotkeys } from 'react-hotkeys-hook';
import { log } from './support.ts';
import type { Scenarios } from './support.ts';

const press = () =>
  ['keydown', 'keyup'].forEach((type) =>
    document.dispatchEvent(new KeyboardEvent(type, { key: 'a', code: 'KeyA' })),
  );

export const scenarios: Scenarios = {
  'useHotkeys(2: object | absent, 3: object | absent)': {
    callback: (n) => useHotkeys('a', () => log(n)),
    fire: press,
  },
  'useHotkeys(2: object | absent, 3: array | absent)': {
    callback: (n) => useHotkeys('a', () => log(n), { preventDefault: true }, [n]),
    fire: press,
  },
  'useHotkeys(2: array | absent, 3: object | absent)': {
    callback: (n) => useHotkeys('a', () => log(n), [n], { preventDefault: true }),
    fire: press,
  },
};
