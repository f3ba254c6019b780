export default ({ version }) => ({ install: { '@lingui/core': version } });
