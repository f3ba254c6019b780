export default () => ({ install: { 'react-dnd-test-backend': '16' } });
