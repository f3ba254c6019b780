import { FormikProvider, useField, useFormik, useFormikContext } from 'formik';
import { functions, noop, objects } from './support.ts';
import type { Scenarios } from './support.ts';

const required = { initialValues: { a: 0 }, onSubmit: noop };

export function Wrapper({ n, children }) {
  const forms = [useFormik({ ...required, onReset() {} }), useFormik(required)];
  return <FormikProvider value={forms[n]}>{children}</FormikProvider>;
}

export const scenarios: Scenarios = {
  useFormik: {
    use: () => useFormik({ initialValues: { a: 0 }, onSubmit() {} }),
    act: (form) => form.setFieldValue('a', 1),
    vary: {
      '0.initialErrors': (n) => useFormik({ ...required, initialErrors: objects[n] }),
      '0.initialStatus': (n) => useFormik({ ...required, initialStatus: n }),
      '0.initialTouched': (n) => useFormik({ ...required, initialTouched: objects[n] }),
      '0.onReset': (n) => useFormik({ ...required, onReset: functions[n] }),
    },
  },
  useFormikContext: { use: () => useFormikContext(), act: (form) => form.setFieldValue('a', 1) },
  useField: {
    use: () => useField('a'),
    act: ([, , helpers]) => helpers.setValue(1),
    vary: { '0.name': (n) => useField(n ? 'a' : 'b') },
  },
};
