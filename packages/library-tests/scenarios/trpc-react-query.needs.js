export default ({ version, is }) => ({
  install: {
    '@trpc/client': version,
    '@trpc/server': version,
    '@tanstack/react-query': is('10') ? '4' : '5',
    ...(is('10') && { react: '18' }),
  },
});
