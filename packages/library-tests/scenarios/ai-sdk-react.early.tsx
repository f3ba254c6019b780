import { useChat } from '@ai-sdk/react';
import type { Scenarios } from './support.ts';

let id = 'first';

export const scenarios: Scenarios = {
  useChat: { use: () => useChat({ id }), act: () => (id = 'second') },
};
