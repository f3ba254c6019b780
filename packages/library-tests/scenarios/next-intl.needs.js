// Version 3 imports Next, which reads its settings from the environment.
export default ({ is }) =>
  is('3')
    ? {
        install: { next: '14.0.0', react: '18' },
        prepare: (window) => Object.assign(window, { process: { env: {} } }),
      }
    : {};
