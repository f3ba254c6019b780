import { Chat, useChat } from '@ai-sdk/react';
import type { Scenarios } from './support.ts';

const chats = [new Chat({}), new Chat({})];

export const scenarios: Scenarios = {
  useChat: {
    use: () => useChat({ id: undefined, onFinish() {} }),
    act: ({ setMessages }) => setMessages([{ id: '1', role: 'user', parts: [] }]),
    vary: { '0.id': (n) => useChat({ id: `chat ${n}` }), '0.chat': (n) => useChat({ chat: chats[n] }) },
  },
};
