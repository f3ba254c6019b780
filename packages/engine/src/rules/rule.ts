import type * as v from 'valibot';
import { isTooDeep } from '@stable-hooks/compiler';
import type { Node, SourceFile } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import type { Exemption, Finding, Range, Related, RuleName, Suggestion } from '../core/finding.ts';
import { perObject } from '../core/memo.ts';
import { validate } from '../settings/validate.ts';
import { contains, findAncestor } from '../syntax/nodes.ts';
import { textMayBreakPromises } from './relevance.ts';
import { inOwnCode } from './wording.ts';

export interface Rule {
  readonly name: RuleName;
  readonly description: string;
  readonly messageIds: readonly string[];
  readonly optionsSchema: v.GenericSchema;
  /** Throws an error that names the key at fault. */
  validate(options: unknown): void;
  /** Callees and element types that `check` is likely to resolve. */
  calleesIn(file: SourceFile, options: unknown): readonly Node[];
  check(cx: Analysis, file: SourceFile, options: unknown): Finding[];
}

export interface Extras {
  readonly suggestions?: readonly Suggestion[];
  readonly related?: readonly Related[];
  readonly exemption?: Exemption;
  readonly safeFix?: Suggestion;
  /** For a baseline, where the message's own `names`, `name` or `part` are prose or source text. */
  readonly names?: readonly string[];
  readonly call?: Node;
  /** Makes the reports that this one stands in front of. It runs only for a baseline. */
  readonly behind?: () => void;
}

function namesIn(data: unknown): readonly string[] {
  const { names, name, part } = (data ?? {}) as { names?: readonly string[]; name?: string; part?: string };
  return names ?? [name ?? part ?? []].flat();
}

export type Messages = Record<string, (data: never) => string>;
export type Report<M extends Messages> = <K extends keyof M & string>(
  at: Range,
  messageId: K,
  data: Parameters<M[K]>[0],
  extras?: Extras,
) => void;

export interface RuleContext<M extends Messages, Options> {
  readonly cx: Analysis;
  readonly file: SourceFile;
  readonly options: Options;
  readonly report: Report<M>;
  /** Checks each place apart from the others. One that is too deep gets `simpler`, or else a report that says so. */
  checkEach<T>(
    places: Iterable<T>,
    nodeOf: (place: T) => Node,
    check: (place: T) => void,
    simpler?: (place: T) => void,
  ): void;
}

interface Definition<M extends Messages, Options> {
  readonly name: RuleName;
  readonly description: string;
  readonly messages: M;
  readonly optionsSchema: v.GenericSchema<unknown, Options>;
  appliesSuggestions?(options: Options): boolean;
  calleesIn?(file: SourceFile, options: Options): readonly Node[];
  check(context: RuleContext<M, Options>): void;
}

const NO_OPTIONS = {};
const TOO_DEEP = 'The code here is nested too deeply to be checked in full.';

export function defineRule<M extends Messages, Options>(definition: Definition<M, Options>): Rule {
  const { name, description, messages, optionsSchema } = definition;
  const parseAnew = (input: unknown): Options => validate(optionsSchema, input, `The options of ${name}`);
  const parseOnce = perObject<object, Options>(parseAnew);
  const parse = (input: unknown): Options =>
    typeof input === 'object' || input === undefined ? parseOnce(input ?? NO_OPTIONS) : parseAnew(input);
  return {
    name,
    description,
    messageIds: [...Object.keys(messages), 'tooDeep'],
    optionsSchema,
    validate: (input) => void parse(input),
    calleesIn(file, input) {
      try {
        return definition.calleesIn?.(file, parse(input)) ?? [];
      } catch (error) {
        if (isTooDeep(error)) return [];
        throw error;
      }
    },
    check(cx, file, input) {
      const options = parse(input);
      let findings: Finding[] = [];
      /** Runs `work` when first asked, which is after `check` has returned, and gives what it reports. */
      const deferred = (work: () => void): (() => Finding[]) => {
        let own: Finding[] | undefined;
        return () => {
          if (!own) {
            findings = own = [];
            completes(work);
          }
          return own;
        };
      };
      const report: Report<M> = (
        { start, end },
        messageId,
        data,
        { suggestions = [], related = [], exemption, safeFix, names = namesIn(data), call, behind } = {},
      ) => {
        const message = messages[messageId]!(data as never);
        const fix = definition.appliesSuggestions?.(options)
          ? suggestions.find(({ needsReview }) => !needsReview)
          : undefined;
        const places = inOwnCode(cx, related, { file, start, end });
        findings.push({
          rule: name,
          messageId,
          message,
          start,
          end,
          suggestions,
          fix,
          related: places,
          exemption,
          safeFix,
          names,
          call,
          behind: behind && deferred(behind),
        });
      };
      const completes = (work: () => void): boolean => {
        try {
          work();
          return true;
        } catch (error) {
          if (isTooDeep(error)) return false;
          throw error;
        }
      };
      const giveUp = ({ start, end }: Range): void => {
        findings.push({
          rule: name,
          messageId: 'tooDeep',
          message: TOO_DEEP,
          start,
          end,
          suggestions: [],
          related: [],
        });
      };
      // The checker takes minutes over the types of code that is too deep even for `simpler`.
      const tooDeep: Node[] = [];
      const checkEach: RuleContext<M, Options>['checkEach'] = (places, nodeOf, check, simpler) => {
        for (const place of places) {
          const before = findings.length;
          const mayTry = (): boolean => !tooDeep.some((statement) => contains(statement, nodeOf(place)));
          if (mayTry() && completes(() => check(place))) continue;
          findings.length = before;
          if (simpler && mayTry() && completes(() => simpler(place))) continue;
          giveUp(nodeOf(place));
          tooDeep.push(findAncestor(nodeOf(place), ({ parent }) => parent.kind === 'SourceFile')!);
        }
      };
      if (isRelevant(file) && !completes(() => definition.check({ cx, file, options, report, checkEach })))
        giveUp({ start: 0, end: 0 });
      return findings.sort((a, b) => a.start - b.start);
    },
  };
}

const isRelevant = perObject((file: SourceFile) => textMayBreakPromises(file.path, file.text));
