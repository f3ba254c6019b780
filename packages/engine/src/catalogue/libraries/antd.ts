import { each } from '../library.ts';
import type { Library } from '../library.ts';

const packages = ['antd'];

/** An API, and the element that holds its context. */
const API = ['fresh', '[true, fresh]'];
const CONFIG = 'changes("when the notification config does")';
const APP = ['true', each('message modal notification', 'true')];

export const antd: readonly Library[] = [
  {
    packages,
    versions: '^6.0.0',
    hooks: {
      useNotification: ['fresh', `[${CONFIG}, fresh]`],
      'CompoundedComponent.useApp': [CONFIG, `{ message: true, modal: true, notification: ${CONFIG} }`],
    },
  },
  {
    packages,
    versions: '^5.1.0',
    // The type that declares `App.useApp` has had two names.
    hooks: { useNotification: API, 'App.useApp': APP, 'CompoundedComponent.useApp': APP },
  },
  {
    packages,
    versions: '^5.1.0 || ^6.0.0',
    hooks: { useForm: ['fresh', '[while(0)]'], useMessage: API, useModal: API },
  },
];
