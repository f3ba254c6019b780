// Edits a config object, in JSON or in a script. It only inserts text and replaces values, so comments and layout stay.
import { parseJson, readText, UserError } from '@stable-hooks/compiler';
import { applyEdits } from '@stable-hooks/engine';
import type { Edit, Range, Written } from '@stable-hooks/engine';
import { parseTree } from 'jsonc-parser';
import type { Node } from 'jsonc-parser';
import { nameOf } from './plan.ts';
import type { Plan } from './plan.ts';

/** Source text, or the properties of an object that is yet to be written. */
type Addition = string | Map<string, Addition>;

export function memberOf(object: Written | undefined, key: string): Written | undefined {
  return object?.members.findLast((member) => member.key === key)?.value;
}

export const elementsOf = (array: Written | undefined): Written[] =>
  array?.members.map(({ value }) => value) ?? [];

export const lineEndOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');

/** The offset after a comma and comments that follow on the same line. */
export function afterTrailers(text: string, offset: number): number {
  return offset + /^(?:[ \t]*(?:,|\/\*.*?\*\/|\/\/.*))*/.exec(text.slice(offset))![0].length;
}

function writtenOf({ type, offset, length, value, children = [] }: Node): Written {
  const range = { start: offset, end: offset + length };
  if (type !== 'object' && type !== 'array')
    return { ...range, kind: 'string', text: String(value), members: [] };
  const members = children.map((child) => ({
    start: child.offset,
    end: child.offset + child.length,
    key: type === 'object' ? (child.children![0]!.value as string) : undefined,
    value: writtenOf(type === 'object' ? child.children![1]! : child),
  }));
  return { ...range, kind: type, members };
}

export class ConfigText {
  private readonly text: string;
  private readonly replacements: Edit[] = [];
  private readonly additions = new Map<Written, Map<string, Addition>>();
  private readonly unit: string;
  private obstacle: string | undefined;

  /** `before` is undefined for a new file. */
  constructor(
    readonly path: string,
    private readonly before: string | undefined,
    readonly root: Written,
  ) {
    this.text = before ?? '{}\n';
    this.unit = /^[ \t]+(?=["'\w])/m.exec(this.text)?.[0] ?? '  ';
  }

  static ofJson(path: string): ConfigText {
    const before = readText(path);
    const text = before ?? '{}\n';
    parseJson(nameOf(path), text);
    const root = writtenOf(parseTree(text, [], { allowTrailingComma: true })!);
    if (root.kind !== 'object') throw new UserError(`${nameOf(path)} does not hold an object.`);
    return new ConfigText(path, before, root);
  }

  private get isJson(): boolean {
    return /\.jsonc?$/.test(this.path);
  }

  sourceOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  /** In a script, for names and levels only. */
  quote(text: string): string {
    return this.isJson || !/from '|: '|\['/.test(this.text) ? JSON.stringify(text) : `'${text}'`;
  }

  /** Leaves the whole file to the user. */
  giveUp(why: string): void {
    this.obstacle ??= why;
  }

  /** Whether all of a value's members are in sight. If not, it gives up. */
  expect(value: Written, kind: 'object' | 'array', what: string): boolean {
    const isPlain =
      value.kind === kind && (kind === 'array' || value.members.every(({ key }) => key !== undefined));
    if (!isPlain) this.giveUp(`${what} is not written out as a plain ${kind}`);
    return isPlain;
  }

  replace({ start, end }: Range, text: string): void {
    this.replacements.push({ start, end, text });
  }

  /** Makes the objects on the way that are absent. */
  set(object: Written, [key, ...rest]: readonly string[], source: string, what = 'the config'): void {
    if (!this.expect(object, 'object', what)) return;
    const existing = memberOf(object, key!);
    if (existing)
      return rest.length > 0 ? this.set(existing, rest, source, `'${key}'`) : this.replace(existing, source);
    let added = this.additionsTo(object);
    const keys = [key!, ...rest];
    for (const each of keys.slice(0, -1)) {
      if (!added.has(each)) added.set(each, new Map());
      added = added.get(each) as Map<string, Addition>;
    }
    added.set(keys.at(-1)!, source);
  }

  append(array: Written, source: string, what: string): void {
    if (this.expect(array, 'array', what)) this.additionsTo(array).set(source, source);
  }

  /** Adds the edits to a plan, or else these lines for the user to add. */
  addTo(plan: Plan, lines: readonly string[]): void {
    const { path, before, obstacle } = this;
    if (obstacle) return void plan.byHand.push({ file: path, why: obstacle, lines });
    const insertions = [...this.additions].flatMap(([owner, added]) => this.insertionsInto(owner, added));
    const after = applyEdits(this.text, [...this.replacements, ...insertions]);
    if (after !== this.text) plan.changes.push({ path, before, after });
  }

  private additionsTo(owner: Written): Map<string, Addition> {
    if (!this.additions.has(owner)) this.additions.set(owner, new Map());
    return this.additions.get(owner)!;
  }

  private indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', offset) + 1))![0];
  }

  /** With no indent, a nested object stays on one line. */
  private print(key: string, value: Addition, indent: string | undefined): string {
    const name = this.isJson || !/^\w+$/.test(key) ? this.quote(key) : key;
    if (typeof value === 'string') return `${name}: ${value}`;
    const inner = indent === undefined ? undefined : indent + this.unit;
    const items = [...value].map(([each, addition]) => this.print(each, addition, inner));
    if (inner === undefined) return `${name}: { ${items.join(', ')} }`;
    return `${name}: {${this.linesOf(items, inner, !this.isJson)}${lineEndOf(this.text)}${indent}}`;
  }

  private linesOf(items: readonly string[], indent: string, endsWithComma: boolean): string {
    return items.map((item) => lineEndOf(this.text) + indent + item).join(',') + (endsWithComma ? ',' : '');
  }

  private insertionsInto(owner: Written, added: Map<string, Addition>): Edit[] {
    const { text } = this;
    const at = (offset: number, inserted: string): Edit => ({ start: offset, end: offset, text: inserted });
    const itemsAt = (indent?: string): string[] =>
      [...added].map(([key, value]) => (owner.kind === 'array' ? key : this.print(key, value, indent)));
    const last = owner.members.at(-1);
    if (!last) {
      if (owner.kind === 'array') return [at(owner.start + 1, itemsAt().join(', '))];
      const outer = this.indentAt(owner.start);
      const close = this.sourceOf(owner).includes('\n') ? '' : lineEndOf(text) + outer;
      return [
        at(
          owner.start + 1,
          this.linesOf(itemsAt(outer + this.unit), outer + this.unit, !this.isJson) + close,
        ),
      ];
    }
    const lineEnd = afterTrailers(text, last.end);
    const rest = text.slice(last.end, owner.end);
    if (!text.slice(lineEnd, owner.end).includes('\n')) return [at(last.end, `, ${itemsAt().join(', ')}`)];
    const hasComma = rest.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').includes(',');
    const indent = this.indentAt(last.start);
    const isCommaHere = hasComma && /^[ \t]*,/.test(rest);
    if (hasComma && !isCommaHere) return [at(last.end, `,${this.linesOf(itemsAt(indent), indent, false)}`)];
    const trailers = text.slice(last.end, lineEnd);
    return [
      {
        start: last.end,
        end: lineEnd,
        text: (hasComma ? '' : ',') + trailers + this.linesOf(itemsAt(indent), indent, hasComma),
      },
    ];
  }
}
