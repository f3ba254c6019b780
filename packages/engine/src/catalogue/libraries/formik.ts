import { each } from '../library.ts';
import type { Library } from '../library.ts';

const METHODS =
  'handleBlur handleChange handleReset handleSubmit submitForm validateForm validateField registerField ' +
  'unregisterField getFieldHelpers setErrors setFormikState setFieldTouched setFieldValue setFieldError ' +
  'setStatus setSubmitting setTouched setValues';
const READERS = each('getFieldProps getFieldMeta', 'changes("when the values do")');

export const formik: readonly Library[] = [
  {
    packages: ['formik'],
    versions: '^2.4.9',
    providers: [{ name: 'FormikProvider', props: ['value.setFieldValue'] }],
    hooks: {
      // The argument is a name or an object with one. A string's members are as stable as the string.
      useField: ['fresh', '[fresh, fresh, while(provider, 0.name)]'],
    },
  },
  {
    packages: ['formik'],
    versions: '^2.2.9',
    hooks: {
      useFormik: [
        'fresh',
        each(METHODS, 'true'),
        READERS,
        '{ resetForm: while(0.initialErrors, 0.initialStatus, 0.initialTouched, 0.onReset) }',
      ],
      // `resetForm` is left out: it hangs on the provider's props, which are often inline.
      useFormikContext: [each(METHODS, 'provider'), READERS],
    },
  },
];
