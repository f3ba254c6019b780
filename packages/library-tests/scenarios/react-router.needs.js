export default ({ version }) => ({ install: { 'react-router-dom': version } });
