export default () => ({ install: { rxjs: '7' } });
