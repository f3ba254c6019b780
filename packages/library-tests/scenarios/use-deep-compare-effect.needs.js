// In development it throws if all the dependencies are primitives.
export default () => ({ esbuild: { define: { 'process.env.NODE_ENV': '"production"' } } });
