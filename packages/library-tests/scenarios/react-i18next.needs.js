export default () => ({ install: { i18next: '27' } });
