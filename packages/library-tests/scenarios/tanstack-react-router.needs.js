// Early versions accept any later router-core, which no longer has what they import.
export default ({ version, is }) => ({ install: is('~1.114.1') ? { '@tanstack/router-core': version } : {} });
