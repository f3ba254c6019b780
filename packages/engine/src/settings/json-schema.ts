// Turns a validator into JSON Schema, draft 7. It throws on a kind that it does not know, which fails the build.
// Valibot's own converter cannot describe a lazy schema that chooses by its input, as ours do for clearer errors.
import type * as v from 'valibot';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** The fields of valibot's schemas and actions that are read here. */
interface Part {
  readonly kind: string;
  readonly type: string;
  readonly pipe?: readonly Part[];
  readonly entries: Readonly<Record<string, Part>>;
  readonly wrapped: Part;
  readonly item: Part;
  readonly value: Part;
  readonly options: readonly Part[];
  readonly literal: unknown;
  readonly default?: unknown;
  readonly requirement: unknown;
  readonly description: string;
  getter(input: unknown): Part;
}

/** Our lazy schemas choose by the type of their input. */
const ONE_OF_EACH_TYPE = ['', [], {}];

function keywordsOf(part: Part): JsonSchema {
  switch (part.type) {
    case 'string':
    case 'boolean':
    case 'number':
    case 'integer':
      return { type: part.type };
    case 'literal':
      return { const: part.literal };
    case 'picklist':
      return { enum: part.options };
    case 'optional':
      return { ...convert(part.wrapped), default: part.default };
    case 'array':
      return { type: 'array', items: convert(part.item) };
    case 'record':
      return { type: 'object', additionalProperties: convert(part.value) };
    case 'strict_object': {
      const entries = Object.entries(part.entries);
      return {
        type: 'object',
        properties: Object.fromEntries(entries.map(([key, entry]) => [key, convert(entry)])),
        required: entries.flatMap(([key, { type }]) => (type === 'optional' ? [] : key)),
        additionalProperties: false,
      };
    }
    case 'union':
    case 'variant':
      return { anyOf: part.options.map(convert) };
    case 'lazy': {
      const choices = ONE_OF_EACH_TYPE.map((input) => convert(part.getter(input)));
      return { anyOf: [...new Map(choices.map((each) => [JSON.stringify(each), each])).values()] };
    }
    case 'non_empty':
      return { minItems: 1 };
    case 'min_value':
      return { minimum: part.requirement };
    case 'description':
      return { description: part.description };
    // What is inside a string, such as a contract, is for the validator alone.
    case 'unknown':
    case 'check':
    case 'raw_check':
      return {};
    default:
      throw new Error(`No JSON Schema is known for valibot's ${part.type}.`);
  }
}

function convert(part: Part): JsonSchema {
  return part.pipe ? Object.assign({}, ...part.pipe.map(convert)) : keywordsOf(part);
}

export function jsonSchemaOf(schema: v.GenericSchema): JsonSchema {
  return convert(schema as unknown as Part);
}
