// It needs Metro and React Native.
export default () => ({ fromSource: true });
