// The JSON Schema of the settings, which the build writes into the package.
import { rules } from '../rules/index.ts';
import { jsonSchemaOf } from '../settings/json-schema.ts';
import type { JsonSchema } from '../settings/json-schema.ts';
import { settingsSchema } from '../settings/schema.ts';
import { SEVERITIES } from './rule-config.ts';

/** `activeRules` checks the `rules` setting, from the same severities and the same schemas of options. */
function ruleEntries(): JsonSchema {
  const severity = { enum: [...SEVERITIES.keys()] };
  const entries = rules.flatMap(({ name, description, optionsSchema }) => {
    const withOptions = { type: 'array', items: [severity, jsonSchemaOf(optionsSchema)], minItems: 1 };
    const entry = { description, anyOf: [severity, withOptions] };
    return [name, `stable-hooks/${name}`].map((key) => [key, entry]);
  });
  return { properties: Object.fromEntries(entries), additionalProperties: false };
}

export function settingsJsonSchema(): JsonSchema {
  const schema = jsonSchemaOf(settingsSchema);
  const properties = schema.properties as Record<string, JsonSchema>;
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Settings of stable-hooks',
    ...schema,
    properties: { ...properties, rules: { ...properties.rules, ...ruleEntries() } },
  };
}
