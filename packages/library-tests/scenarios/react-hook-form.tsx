import { FormProvider, useController, useFieldArray, useForm, useFormContext } from 'react-hook-form';
import * as library from 'react-hook-form';
import type { Scenarios } from './support.ts';

// Versions before 7.55 lack it.
const forms = [0, 1].map(() => library.createFormControl?.());
let provided;
let controls;

export function Wrapper({ n, children }) {
  const both = [useForm(), useForm()];
  provided = both[n];
  controls = both.map(({ control }) => control);
  return <FormProvider {...provided}>{children}</FormProvider>;
}

function edit(form) {
  form.setValue('a', 1);
  form.reset({ a: 2 });
  form.setError('a', { message: 'Wrong' });
}

export const scenarios: Scenarios = {
  useForm: {
    use: () => useForm({ defaultValues: { a: 0 } }),
    act: edit,
    vary: { '0.formControl': (n) => useForm({ formControl: forms[n]?.formControl }) },
  },
  useFormContext: { use: () => useFormContext(), act: edit },
  useController: {
    use: () => useController({ name: 'a', rules: { required: true } }),
    act: () => edit(provided),
    vary: {
      '0.name': (n) => useController({ name: `a${n}` }),
      '0.control': (n) => useController({ name: 'a', control: controls[n] }),
    },
  },
  useFieldArray: {
    use: () => useFieldArray({ name: 'list' }),
    act: ({ append }) => (append({}), edit(provided)),
    vary: {
      '0.name': (n) => useFieldArray({ name: `list${n}` }),
      '0.control': (n) => useFieldArray({ name: 'list', control: controls[n] }),
      '0.disabled': (n) => useFieldArray({ name: 'list', disabled: n > 0 }),
    },
  },
};
