// These runs also cover both ends of the range of MobX itself.
export default ({ is }) =>
  is('2')
    ? { install: { mobx: is('2.0.0') ? '4.15.0' : '5' }, scenario: 'mobx-react-lite.2.tsx' }
    : { install: { mobx: is('>=5') ? '7' : '6.0.0' } };
