import type { Library } from '../library.ts';
import { ahooks } from './ahooks.ts';
import { aiSdk } from './ai-sdk-react.ts';
import { antd } from './antd.ts';
import { apolloClient } from './apollo-client.ts';
import { expoRouter } from './expo-router.ts';
import { formik } from './formik.ts';
import { gsapReact } from './gsap-react.ts';
import { dndKit } from './dnd-kit-core.ts';
import { emblaCarousel } from './embla-carousel-react.ts';
import { floatingUi } from './floating-ui.ts';
import { framerMotion } from './framer-motion.ts';
import { jotai } from './jotai.ts';
import { jotaiScope } from './jotai-scope.ts';
import { lingui } from './lingui.ts';
import { mantineForm } from './mantine-form.ts';
import { mantineHooks } from './mantine-hooks.ts';
import { mobx } from './mobx.ts';
import { mobxReact } from './mobx-react.ts';
import { next } from './next.ts';
import { reactDnd } from './react-dnd.ts';
import { nextThemes } from './next-themes.ts';
import { notistack } from './notistack.ts';
import { nuqs } from './nuqs.ts';
import { reactDropzone } from './react-dropzone.ts';
import { reactErrorBoundary } from './react-error-boundary.ts';
import { reactHookForm } from './react-hook-form.ts';
import { reactHotkeysHook } from './react-hotkeys-hook.ts';
import { reactI18next } from './react-i18next.ts';
import { reactIntl } from './react-intl.ts';
import { reanimated } from './react-native-reanimated.ts';
import { reactNavigation } from './react-navigation-core.ts';
import { reactRedux } from './react-redux.ts';
import { reactRouter } from './react-router.ts';
import { reactSpring } from './react-spring-web.ts';
import { reactUse } from './react-use.ts';
import { reduxToolkit } from './reduxjs-toolkit.ts';
import { rxjsHooks } from './rxjs-hooks.ts';
import { swr } from './swr.ts';
import { tanstackQuery } from './tanstack-react-query.ts';
import { trpc } from './trpc.ts';
import { tanstackTable } from './tanstack-react-table.ts';
import { tanstackVirtual } from './tanstack-react-virtual.ts';
import { tanstackRouter } from './tanstack-react-router.ts';
import { urql } from './urql.ts';
import { useDebounce } from './use-debounce.ts';
import { useDeepCompareEffect } from './use-deep-compare-effect.ts';
import { useImmer } from './use-immer.ts';
import { useIntl } from './use-intl.ts';
import { useMemoOne } from './use-memo-one.ts';
import { usehooksTs } from './usehooks-ts.ts';
import { xstate } from './xstate-react.ts';
import { xyflow } from './xyflow-react.ts';

/** The first range that fits and has a hook speaks for it, so a library lists its narrowest range first. */
export const libraries: readonly Library[] = [
  ahooks,
  aiSdk,
  antd,
  apolloClient,
  expoRouter,
  formik,
  gsapReact,
  dndKit,
  emblaCarousel,
  floatingUi,
  framerMotion,
  jotai,
  jotaiScope,
  lingui,
  mantineForm,
  mantineHooks,
  mobx,
  mobxReact,
  next,
  reactDnd,
  nextThemes,
  notistack,
  nuqs,
  reactDropzone,
  reactErrorBoundary,
  reactHookForm,
  reactHotkeysHook,
  reactI18next,
  reactIntl,
  reanimated,
  reactNavigation,
  reactRedux,
  reactRouter,
  reactSpring,
  reactUse,
  reduxToolkit,
  rxjsHooks,
  swr,
  tanstackQuery,
  trpc,
  tanstackTable,
  tanstackVirtual,
  tanstackRouter,
  urql,
  useDebounce,
  useDeepCompareEffect,
  useImmer,
  useIntl,
  useMemoOne,
  usehooksTs,
  xstate,
  xyflow,
].flat();
