import { NextIntlClientProvider, useFormatter, useTranslations } from 'next-intl';
import { useState } from 'react';
import type { Scenarios } from './support.ts';

const messages = { hi: 'Hi' };
let switchLocale: () => void;

export function Wrapper({ children }) {
  const [locale, setLocale] = useState('en');
  switchLocale = () => setLocale('de');
  return (
    <NextIntlClientProvider locale={locale} messages={messages} timeZone="UTC">
      {children}
    </NextIntlClientProvider>
  );
}

export const scenarios: Scenarios = {
  useFormatter: { use: () => useFormatter(), act: () => switchLocale() },
  useTranslations: { use: () => useTranslations(), act: () => switchLocale() },
};
