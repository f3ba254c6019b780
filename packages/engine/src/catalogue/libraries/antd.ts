import { each } from '../library.ts';
import type { Library } from '../library.ts';

const packages = ['antd'];

/** An API, and the element that holds its context. */
const API = ['fresh', '[true, fresh]'];
const CONFIG = 'changes("when the notification config does")';

export const antd: readonly Library[] = [
  {
    packages,
    versions: '^6.0.0',
    hooks: {
      useNotification: ['fresh', `[${CONFIG}, fresh]`],
      useApp: [CONFIG, `{ message: true, modal: true, notification: ${CONFIG} }`],
    },
  },
  {
    packages,
    versions: '^5.1.0',
    hooks: { useNotification: API, useApp: ['true', each('message modal notification', 'true')] },
  },

  {
    packages,
    versions: '^5.1.0 || ^6.0.0',
    hooks: { useForm: ['fresh', '[while(0)]'], useMessage: API, useModal: API },
  },
];
