import { IntlProvider, useIntl } from 'react-intl';
import { useState } from 'react';
import type { Scenarios } from './support.ts';

const messages = { hi: 'Hi' };
let switchLocale: () => void;

export function Wrapper({ children }) {
  const [locale, setLocale] = useState('en');
  switchLocale = () => setLocale('de');
  return (
    <IntlProvider locale={locale} messages={messages} timeZone="UTC">
      {children}
    </IntlProvider>
  );
}

export const scenarios: Scenarios = {
  useIntl: { use: () => useIntl(), act: () => switchLocale() },
};
