export default () => ({ prepare: (window) => Object.assign(window, { MessageChannel }) });
