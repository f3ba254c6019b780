import { each } from '../library.ts';
import type { Library } from '../library.ts';

const packages = ['@ai-sdk/react'];

const METHODS = 'sendMessage regenerate stop resumeStream clearError addToolResult';
const SAME_CHAT = 'while(0.id, 0.chat)';

export const aiSdk: readonly Library[] = [
  {
    packages,
    versions: '^4.0.8',
    hooks: { useChat: ['fresh', each(`${METHODS} addToolOutput setMessages`, SAME_CHAT)] },
  },
  {
    packages,
    versions: '^2.0.275 || ^3.0.223',
    hooks: { useChat: ['fresh', each(`${METHODS} addToolOutput`, SAME_CHAT), '{ setMessages: true }'] },
  },
  {
    packages,
    // These make a new chat on every render if they are given `id: undefined`, so a stable `id` is not enough.
    versions: '>=2.0.0 <2.0.275 || >=3.0.0 <3.0.223 || >=4.0.0 <4.0.8',
    hooks: {
      useChat: [
        'fresh',
        each(METHODS, 'changes("when id or chat does, or on every render if id is given as undefined")'),
        '{ setMessages: true }',
      ],
    },
  },
];
