// Its build for the web runs here.
export default ({ is }) => ({
  install: {
    'react-native-web': is('<3.17') ? '0.18' : '0.21',
    ...(is('<3.17') && { react: '18' }),
    ...(is('>=4') && { 'react-native-worklets': '*' }),
  },
  esbuild: {
    alias: { 'react-native': 'react-native-web' },
    resolveExtensions: ['.web.js', '.web.ts', '.web.tsx', '.js', '.ts', '.tsx', '.json'],
    loader: { '.js': 'jsx' },
    define: { __DEV__: 'false', global: 'window' },
  },
  prepare: (window) =>
    Object.assign(window, {
      process: { env: {} },
      setImmediate: window.setTimeout,
      matchMedia: () => ({ matches: false }),
    }),
});
