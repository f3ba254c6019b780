export default () => ({ install: { immer: '11' } });
