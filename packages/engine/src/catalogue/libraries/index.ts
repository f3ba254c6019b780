import type { Library } from '../library.ts';
import { ahooks } from './ahooks.ts';
import { apolloClient } from './apollo-client.ts';
import { formik } from './formik.ts';
import { jotai } from './jotai.ts';
import { jotaiScope } from './jotai-scope.ts';
import { mantineForm } from './mantine-form.ts';
import { mantineHooks } from './mantine-hooks.ts';
import { reactHookForm } from './react-hook-form.ts';
import { reactI18next } from './react-i18next.ts';
import { reactRedux } from './react-redux.ts';
import { reactRouter } from './react-router.ts';
import { reactUse } from './react-use.ts';
import { reduxToolkit } from './reduxjs-toolkit.ts';
import { rxjsHooks } from './rxjs-hooks.ts';
import { swr } from './swr.ts';
import { tanstackQuery } from './tanstack-react-query.ts';
import { useDebounce } from './use-debounce.ts';
import { useImmer } from './use-immer.ts';
import { usehooksTs } from './usehooks-ts.ts';
import { xstate } from './xstate-react.ts';

/** The first range that fits and has a hook speaks for it, so a library lists its narrowest range first. */
export const libraries: readonly Library[] = [
  ahooks,
  apolloClient,
  formik,
  jotai,
  jotaiScope,
  mantineForm,
  mantineHooks,
  reactHookForm,
  reactI18next,
  reactRedux,
  reactRouter,
  reactUse,
  reduxToolkit,
  rxjsHooks,
  swr,
  tanstackQuery,
  useDebounce,
  useImmer,
  usehooksTs,
  xstate,
].flat();
