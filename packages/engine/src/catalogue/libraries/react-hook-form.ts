import { each } from '../library.ts';
import type { Library } from '../library.ts';

const METHODS =
  'control register unregister handleSubmit watch subscribe trigger reset resetField resetDefaultValues ' +
  'setValue setValues getValues getFieldState getErrors setError clearErrors setFocus';
const FIELD = 'while(provider, 0.name, 0.control)';

export const reactHookForm: readonly Library[] = [
  {
    packages: ['react-hook-form'],
    versions: '^7.94.0',
    providers: [{ name: 'FormProvider', props: ['control'] }],
    hooks: {
      useController: `{ field: { onChange: ${FIELD}, onBlur: ${FIELD}, ref: changes("when the form is reset") } }`,
    },
  },
  {
    packages: ['react-hook-form'],
    versions: '^7.55.0',
    hooks: {
      useController: `{ field: { onChange: ${FIELD} } }`,
    },
  },
  {
    packages: ['react-hook-form'],
    versions: '^7.45.0',
    hooks: {
      // The result is one object, whose `formState` is replaced in place.
      useForm: [
        'while(0.formControl)',
        '{ control: while(0.formControl), formState: changes("when the state of the form does") }',
      ],
      // For one name they give what the form holds, which may well be the same.
      'UseFormReturn.watch(0: absent | array)': 'fresh',
      'UseFormReturn.getValues(0: absent | array)': 'fresh',
      useFormContext: each(METHODS, 'provider'),
      useFieldArray: [
        'fresh',
        each(
          'append prepend insert remove swap move update replace',
          'while(provider, 0.name, 0.control, 0.disabled)',
        ),
      ],
    },
  },
];
