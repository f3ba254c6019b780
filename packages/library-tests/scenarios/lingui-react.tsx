import { setupI18n } from '@lingui/core';
import { I18nProvider, useLingui } from '@lingui/react';
import { useMemo } from 'react';
import type { Scenarios } from './support.ts';

const instances = [0, 1].map(() => setupI18n({ locale: 'en', messages: { en: {}, de: {} } }));

export function Wrapper({ n, children }) {
  return <I18nProvider i18n={instances[n]}>{children}</I18nProvider>;
}

export function useGreeting() {
  const { i18n } = useLingui();
  useMemo(() => instances[0]._('hi'), [i18n, i18n.locale]);
  return useMemo(() => i18n.locale, []); // expect exhaustive-deps 'i18n.locale'
}

export const scenarios: Scenarios = {
  useLingui: { use: () => useLingui(), act: ({ i18n }) => i18n.activate('de') },
};
