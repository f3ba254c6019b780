export default ({ is }) => ({
  install: { zod: '4' },
  scenario: is('^2.0.275 || ^3.0.223 || >=4.0.8') ? 'ai-sdk-react.tsx' : 'ai-sdk-react.early.tsx',
  prepare: (window) => Object.assign(window, { ReadableStream, TransformStream, structuredClone }),
});
