export default () => ({ install: { graphql: '16', rxjs: '7' } });
