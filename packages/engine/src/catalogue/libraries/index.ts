import type { Library } from '../library.ts';
import { ahooks } from './ahooks.ts';
import { apolloClient } from './apollo-client.ts';
import { formik } from './formik.ts';
import { jotai } from './jotai.ts';
import { jotaiScope } from './jotai-scope.ts';
import { lingui } from './lingui.ts';
import { mantineForm } from './mantine-form.ts';
import { mantineHooks } from './mantine-hooks.ts';
import { mobx } from './mobx.ts';
import { mobxReact } from './mobx-react.ts';
import { reactHookForm } from './react-hook-form.ts';
import { reactI18next } from './react-i18next.ts';
import { reactIntl } from './react-intl.ts';
import { reanimated } from './react-native-reanimated.ts';
import { reactRedux } from './react-redux.ts';
import { reactRouter } from './react-router.ts';
import { reactUse } from './react-use.ts';
import { reduxToolkit } from './reduxjs-toolkit.ts';
import { rxjsHooks } from './rxjs-hooks.ts';
import { swr } from './swr.ts';
import { tanstackQuery } from './tanstack-react-query.ts';
import { trpc } from './trpc.ts';
import { tanstackTable } from './tanstack-react-table.ts';
import { tanstackVirtual } from './tanstack-react-virtual.ts';
import { useDebounce } from './use-debounce.ts';
import { useImmer } from './use-immer.ts';
import { useIntl } from './use-intl.ts';
import { usehooksTs } from './usehooks-ts.ts';
import { xstate } from './xstate-react.ts';

/** The first range that fits and has a hook speaks for it, so a library lists its narrowest range first. */
export const libraries: readonly Library[] = [
  ahooks,
  apolloClient,
  formik,
  jotai,
  jotaiScope,
  lingui,
  mantineForm,
  mantineHooks,
  mobx,
  mobxReact,
  reactHookForm,
  reactI18next,
  reactIntl,
  reanimated,
  reactRedux,
  reactRouter,
  reactUse,
  reduxToolkit,
  rxjsHooks,
  swr,
  tanstackQuery,
  trpc,
  tanstackTable,
  tanstackVirtual,
  useDebounce,
  useImmer,
  useIntl,
  usehooksTs,
  xstate,
].flat();
