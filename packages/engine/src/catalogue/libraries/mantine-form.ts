import { each } from '../library.ts';
import type { Library } from '../library.ts';

const packages = ['@mantine/form'];

const VALIDATION = '0.validate, 0.resolveValidationError';
const FORM = [
  'fresh',
  each(
    'reset onReset setInitialValues setSubmitting setErrors clearErrors setTouched resetTouched setDirty ' +
      'resetDirty insertListItem removeListItem reorderListItem replaceListItem',
    'true',
  ),
  each('setValues initialize', 'while(0.onValuesChange, 0.clearInputErrorOnChange)'),
  each('validate validateField', `while(${VALIDATION})`),
  each('setFieldValue', `while(0.onValuesChange, 0.validateDebounce, ${VALIDATION})`),
];
const ERROR_SETTERS = 'setFieldError clearFieldError';

export const mantineForm: readonly Library[] = [
  {
    packages,
    versions: '^9.9.1',
    hooks: {
      useForm: [...FORM, each(ERROR_SETTERS, 'true'), '{ getValues: changes("when the values do") }'],
    },
  },
  {
    packages,
    // Later versions make these readers anew when what they read changes.
    versions: '7.17.8 - 9.2',
    hooks: {
      useForm: [
        ...FORM,
        each('getValues isDirty getDirty isTouched getTouched', 'true'),
        each(ERROR_SETTERS, 'changes("when the errors do")'),
      ],
    },
  },
  { packages, versions: '7.17.8 - 9', hooks: { useForm: FORM } },
  { packages, versions: '^7.0.0', hooks: { useForm: 'fresh' } },
];
