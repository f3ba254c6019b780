export default () => ({ install: { 'react-redux': '9' } });
