export default () => ({ install: { xstate: '5' } });
