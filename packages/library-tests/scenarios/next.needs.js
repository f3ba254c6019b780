export default () => ({
  // Next's bundler leaves out the code for its server, which needs Node's modules.
  esbuild: {
    define: { 'process.env.NEXT_RUNTIME': '""' },
    external: ['node:*', 'fs', 'path', 'stream', 'zlib', '@opentelemetry/api'],
  },
  prepare: (window) => (window.process = { env: {} }),
});
