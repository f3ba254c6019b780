// A bundle of its own, because the parser is large and few runs need it.
export { parse } from 'yaml';
