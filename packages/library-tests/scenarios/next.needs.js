// What Next's own bundler does for a browser.
export default () => ({
  esbuild: {
    define: { 'process.env.NEXT_RUNTIME': '""', __dirname: '"/"' },
    alias: { url: 'next/dist/compiled/native-url', querystring: 'next/dist/compiled/querystring-es3' },
    external: ['node:*', 'fs', 'path', 'stream', 'zlib', '@opentelemetry/api'],
  },
  prepare: (window) => (window.process = { env: {} }),
});
