export default ({ is }) => ({ install: { mobx: is('>=10') ? '7' : '6' } });
