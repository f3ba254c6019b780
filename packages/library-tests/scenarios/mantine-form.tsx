import { useForm } from '@mantine/form';
import { functions } from './support.ts';
import type { Scenarios } from './support.ts';

const rules = [{ a: () => null }, { a: () => 'Wrong' }];
const describers = [() => 'One', () => 'Another'];

function edit(form) {
  form.reset();
  form.setInitialValues?.({ a: 2, list: [] });
  form.setFieldValue('a', 1);
  form.insertListItem('list', 0);
  form.setTouched({ a: true });
  form.setDirty({ a: true });
  form.setFieldError('a', 'Wrong');
}

export const scenarios: Scenarios = {
  useForm: {
    use: () => useForm({ initialValues: { a: 0, list: [] }, transformValues: (values) => values }),
    act: edit,
    vary: {
      '0.onValuesChange': (n) => useForm({ onValuesChange: functions[n] }),
      '0.clearInputErrorOnChange': (n) => useForm({ clearInputErrorOnChange: n > 0 }),
      '0.validate': (n) => useForm({ validate: rules[n] }),
      '0.validateDebounce': (n) => useForm({ validateDebounce: n }),
      '0.resolveValidationError': (n) => useForm({ resolveValidationError: describers[n] }),
    },
  },
};
