export default ({ version, is }) => {
  // Version 8 has no react-router-dom, so it is installed under that name too.
  const install = { 'react-router-dom': is('>=8') ? `npm:react-router@${version}` : version };
  if (is('5')) {
    const others = { history: '4', '@types/react-router-dom': '5' };
    return { install: { ...install, ...others }, scenario: 'react-router.5.tsx' };
  }
  return is('<6.4') ? { install, scenario: 'react-router.6.tsx' } : { install };
};
