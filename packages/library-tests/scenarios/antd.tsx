import { useState } from 'react';
import { App, ConfigProvider, Form, message, Modal, notification } from 'antd';
import type { FormInstance } from 'antd';
import { objects } from './support.ts';
import type { Scenarios } from './support.ts';

const forms = objects as FormInstance[];
const configs = [{ className: 'first' }, { className: 'second' }];
let configure;

export function Wrapper({ children }) {
  const [index, setIndex] = useState(0);
  configure = () => setIndex(1);
  return (
    <ConfigProvider notification={configs[index]}>
      <App>{children}</App>
    </ConfigProvider>
  );
}

export const scenarios: Scenarios = {
  useForm: {
    use: () => Form.useForm(),
    act: ([form]) => form.setFieldsValue({ name: 'a' }),
    vary: { 0: (n) => Form.useForm(forms[n]) },
  },
  useMessage: { use: () => message.useMessage({ top: Math.random() }), act: () => configure() },
  useModal: { use: () => Modal.useModal(), act: () => configure() },
  useNotification: { use: () => notification.useNotification(), act: () => configure() },
  'App.useApp': { use: () => App.useApp(), act: () => configure() },
  'CompoundedComponent.useApp': { use: () => App.useApp(), act: () => configure() },
};
