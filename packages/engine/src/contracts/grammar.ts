// The text after `@react-hook`:
//
//   clause = shape | ("effect" | "memo") "(" parameter "," parameter ")" | ("once" | "event") "(" parameter ")"
//   shape  = "true" | "false" | "while" "(" path, ... ")" | "[" shape, ... "]" | "{" key ":" shape, ... "}"
//
// The catalogue may also write `fresh`, `fresh(0)`, `changes("when")`, `provider` (alone or inside `while`), `...path`,
// `deep` before a claim, `contents` before a dependency parameter, and `= []` after one or after a spread path.
import { STABLE } from './contract.ts';
import type { ArgumentPath, CallbackKind, Claim, Clause, Shape } from './contract.ts';

export const MAX_TAG_LENGTH = 20_000;
export const MAX_TAG_DEPTH = 50;

export type Parsed = { readonly clause: Clause; readonly error?: undefined } | { readonly error: string };

const WORD = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const CALLBACK_KINDS: readonly string[] = ['effect', 'memo', 'once', 'event'];

class Malformed extends Error {}

class Parser {
  private readonly tokens = /\s*([\p{ID_Continue}$]+|"[^"\n]*"|'[^'\n]*'|\.\.\.|\S)/uy;
  private token: string | undefined;
  /** Where the last consumed token ends. */
  private end = 0;

  constructor(
    private readonly text: string,
    private readonly isCatalogue: boolean,
  ) {
    this.token = this.tokens.exec(text)?.[1];
  }

  parse(allowsDescription: boolean): Clause {
    if (this.token === undefined) throw new Malformed('it is empty');
    const clause = this.clause();
    // Words right after a claim might qualify it, as in "true unless …", so a description must stand apart.
    const isDescription =
      allowsDescription && /^[ \t]*(?:[\r\n]|[-–—]\s|\/\/)/.test(this.text.slice(this.end));
    if (this.token !== undefined && !isDescription) this.fail('the end of the tag');
    return clause;
  }

  private clause(): Clause {
    if (!CALLBACK_KINDS.includes(this.token ?? '')) return { kind: 'result', shape: this.shape(0) };
    const kind = this.next() as CallbackKind;
    this.expect('(');
    const callback = this.parameter();
    let deps: string | number | undefined;
    let comparesContents: true | undefined;
    let isEmptyByDefault: true | undefined;
    if (kind === 'effect' || kind === 'memo') {
      this.expect(',');
      if (this.isCatalogue && this.accept('contents')) comparesContents = true;
      deps = this.parameter();
      isEmptyByDefault = this.emptyDefault();
    }
    this.expect(')');
    return { kind, callback, deps, comparesContents, isEmptyByDefault };
  }

  private emptyDefault(): true | undefined {
    if (!this.isCatalogue || !this.accept('=')) return undefined;
    this.expect('[');
    this.expect(']');
    return true;
  }

  private shape(depth: number): Shape {
    if (depth > MAX_TAG_DEPTH) throw new Malformed(`it nests more than ${MAX_TAG_DEPTH} levels deep`);
    const members = new Map<string, Shape>();
    if (this.accept('[')) {
      this.list(']', (index) => this.token !== ',' && members.set(String(index), this.shape(depth + 1)));
      return { members };
    }
    if (this.accept('{')) {
      this.list('}', () => {
        const key = this.key();
        if (members.has(key)) throw new Malformed(`it names '${key}' twice`);
        this.expect(':');
        members.set(key, this.shape(depth + 1));
      });
      return { members };
    }
    if (this.isCatalogue && this.accept('deep')) return { claim: this.claim(), members, isDeep: true };
    return { claim: this.claim(), members };
  }

  private claim(): Claim {
    if (this.accept('true')) return STABLE.claim!;
    if (this.accept('false')) return { kind: 'changes' };
    if (this.accept('while')) {
      const paths: ArgumentPath[] = [];
      let needsProvider = false;
      this.expect('(');
      if (this.token === ')') this.fail('a parameter');
      this.list(')', () => {
        if (this.isCatalogue && this.accept('provider')) needsProvider = true;
        else paths.push(this.path());
      });
      return { kind: 'stable', while: paths, needsProvider };
    }
    if (this.isCatalogue) {
      if (this.accept('fresh')) {
        if (!this.accept('(')) return { kind: 'fresh' };
        const argument = /^\d+$/.test(this.token ?? '') ? Number(this.next()) : this.fail('a position');
        this.expect(')');
        return { kind: 'fresh', argument };
      }
      if (this.accept('provider')) return { kind: 'stable', while: [], needsProvider: true };
      if (this.accept('changes')) {
        this.expect('(');
        const when = this.key();
        this.expect(')');
        return { kind: 'changes', when };
      }
    }
    return this.fail('true, false, while(…), […] or {…}');
  }

  private path(): ArgumentPath {
    const isSpread = this.isCatalogue && this.accept('...');
    const parameter = this.parameter();
    const keys: string[] = [];
    while (this.accept('.')) keys.push(this.key());
    return { parameter, keys, isSpread, isEmptyByDefault: isSpread ? this.emptyDefault() : undefined };
  }

  private parameter(): string | number {
    if (/^\d+$/.test(this.token ?? '')) return Number(this.next());
    return WORD.test(this.token ?? '') ? this.next() : this.fail("a parameter's name or position");
  }

  private key(): string {
    const token = this.token ?? '';
    if (/^["'].+/.test(token)) return this.next().slice(1, -1);
    return WORD.test(token) || /^\d+$/.test(token) ? this.next() : this.fail("a member's name");
  }

  private list(close: string, item: (index: number) => unknown): void {
    for (let index = 0; !this.accept(close); index++) {
      item(index);
      if (this.token !== close && !this.accept(',')) this.fail(`a comma or ${close}`);
    }
  }

  private next(): string {
    const token = this.token!;
    this.end = this.tokens.lastIndex;
    if (this.end > MAX_TAG_LENGTH) throw new Malformed(`it is longer than ${MAX_TAG_LENGTH} characters`);
    this.token = this.tokens.exec(this.text)?.[1];
    return token;
  }

  private accept(token: string): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(token === ',' ? 'a comma' : token);
  }

  private fail(wanted: string): never {
    const found = this.token === undefined ? 'the tag ends' : `found '${this.token.slice(0, 40)}'`;
    throw new Malformed(`expected ${wanted}, but ${found}`);
  }
}

export function parseClause(text: string, source: 'tag' | 'setting' | 'catalogue'): Parsed {
  try {
    return { clause: new Parser(text, source === 'catalogue').parse(source === 'tag') };
  } catch (error) {
    if (error instanceof Malformed) return { error: error.message };
    throw error;
  }
}

/** For text that has been validated already. */
export function parseClauses(texts: string | readonly string[], source: 'setting' | 'catalogue'): Clause[] {
  return [texts].flat().map((text) => {
    const parsed = parseClause(text, source);
    if (parsed.error !== undefined) throw new Error(`The contract "${text}" is malformed: ${parsed.error}.`);
    return parsed.clause;
  });
}
