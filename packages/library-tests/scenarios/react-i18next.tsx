import { createInstance } from 'i18next';
import { I18nextProvider, useTranslation } from 'react-i18next';
import type { Scenarios } from './support.ts';

const i18n = createInstance();
i18n.init({ lng: 'en', initAsync: false, resources: { en: { translation: {} }, de: { translation: {} } } });

export const Wrapper = ({ children }) => <I18nextProvider i18n={i18n}>{children}</I18nextProvider>;

export const scenarios: Scenarios = {
  useTranslation: {
    use: () => useTranslation(),
    act: () => i18n.changeLanguage(i18n.language === 'en' ? 'de' : 'en'),
  },
};
