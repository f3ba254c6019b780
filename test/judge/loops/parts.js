// The pieces of a program. `$` becomes the program's number, so that no program is evidence about another.

/** No bodies: to the engine, these are code out of sight. */
export const GLOBALS = `declare function ran(dependency: unknown): void;
declare function request(): Promise<{ n: number }>;
declare function refuse(): Promise<void>;
declare function risk(): void;
declare function onFire(listener: () => void): () => void;
declare function setTimeout(callback: () => void, delay: number): number;
declare function clearTimeout(timer: number): void;
`;

const OBJECT = '{ n: number }';
const made = (type, body, top) => ({ type, body, top, reads: ['n'] });

/** Each declares `dep`. */
export const DEPENDENCIES = {
  object: made(OBJECT, 'const dep = { n };'),
  function: made('() => number', 'const dep = () => n;'),
  filtered: made('number[]', 'const dep = [n].filter(Boolean);'),
  literal: made('number[]', 'const dep = [1, 2];'),
  primitive: made('number', 'const dep = n * 2;'),
  memo: made(OBJECT, 'const dep = useMemo(() => ({ n }), [n]);'),
  'memo chain': made(
    OBJECT,
    'const raw = { n };\nconst half = useMemo(() => ({ ...raw }), [raw]);\nconst dep = useMemo(() => ({ ...half }), [half]);',
  ),
  'hook result': made(OBJECT, 'const dep = useMade$(n);', 'function useMade$(n: number) { return { n }; }'),
  'memoised hook result': made(
    OBJECT,
    'const dep = useMade$(n);',
    'function useMade$(n: number) { return useMemo(() => ({ n }), [n]); }',
  ),
  'callback of a hook': made(
    '() => number',
    'const dep = useMade$({ n });',
    'function useMade$(options: { n: number }) { return useCallback(() => Object.keys(options).length, [options]); }',
  ),
  default: { type: 'number[]', fallback: '[]', reads: [] },
  state: { type: 'unknown', body: 'const dep = state;', reads: ['state'] },
  'memo of the state': {
    type: 'object',
    body: 'const dep = useMemo(() => ({ state }), [state]);',
    reads: ['state'],
  },
};

// `unfinished` is a test of the state that fails after a few updates.
const object = { type: OBJECT, initial: 'FIRST$', unfinished: 'state === FIRST$' };
const count = { type: 'number', initial: '0', unfinished: 'state < 3' };
const flag = { type: 'boolean', initial: 'false', unfinished: '!state' };

/** `next` is the new state. It may read `state`, `n`, and the `input` that an answer or a failure gives. */
export const UPDATES = {
  'new object': { ...object, next: '{ n }' },
  copy: { ...object, next: '{ ...state }' },
  'constant object': { ...object, next: 'SECOND$' },
  'object unless equal': { ...object, next: 'state.n === n ? state : { n }' },
  answer: { ...object, next: 'input', input: 'answer' },
  'number in an answer': { ...count, unfinished: 'state === 0', next: 'input.n', input: 'answer' },
  'growing count': { ...count, next: 'state + 1' },
  'capped count': { ...count, next: 'Math.min(state + 1, 5)' },
  'same primitive': { ...count, unfinished: 'state === 0', next: 'n + 1' },
  'toggled flag': { ...flag, next: '!state' },
  'raised flag': { ...flag, next: 'true' },
  'caught error': { type: 'unknown', initial: 'null', unfinished: '!state', next: 'input', input: 'error' },
};

/** Each puts `act`, a statement that may read `input`, at some time. */
export const TIMES = {
  'at once': (act) => act,
  'local function': (act) => `const work = () => { ${act} };\nwork();`,
  await: (act) => `void (async () => { await request(); ${act} })();`,
  then: (act) => `void request().then(() => { ${act} });`,
  finally: (act) => `void request().finally(() => { ${act} });`,
  timer: (act) => `const timer = setTimeout(() => { ${act} }, 0);\nreturn () => clearTimeout(timer);`,
  listener: (act) => `return onFire(() => { ${act} });`,
};

export const INPUTS = {
  answer: [
    (act) => `void request().then((input) => { ${act} });`,
    (act) => `void (async () => { const input = await request(); ${act} })();`,
  ],
  error: [
    (act) => `refuse().catch((input: unknown) => { ${act} });`,
    (act) => `void (async () => { try { await refuse(); } catch (input) { ${act} } })();`,
    (act) => `try { risk(); } catch (input) { ${act} }`,
  ],
};

const previous = (name) => ({
  body: 'const seen = useRef<unknown>(null);',
  code: () => `if (seen.current === ${name}) return;\nseen.current = ${name};`,
});

/** Each ends the effect early. `on` is true. */
export const GUARDS = {
  none: { code: () => '' },
  prop: { code: () => 'if (!on) return;' },
  state: { code: ({ unfinished }) => `if (!(${unfinished})) return;` },
  ref: { body: 'const done = useRef(false);', code: () => 'if (done.current) return;\ndone.current = true;' },
  'previous number': previous('n'),
  'previous dependency': previous('dep'),
};
