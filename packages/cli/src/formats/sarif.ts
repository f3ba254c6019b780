// SARIF 2.1.0.
import { pathToFileURL } from 'node:url';
import { isInside, relativePath } from '@stable-hooks/compiler';
import { Lines, rules } from '@stable-hooks/engine';
import { name, version } from '../../../../package.json';
import { isError } from '../results.ts';
import type { Fix, Result } from '../results.ts';

const SYNTAX_RULE = { id: `${name}/syntax`, shortDescription: { text: 'The file cannot be parsed' } };

/** Square brackets would start a link. */
const plainText = (text: string) => ({ text: text.replace(/[\\[\]]/g, '\\$&') });

function artifactOf(file: string): object {
  if (!isInside(process.cwd(), file)) return { uri: pathToFileURL(file).href };
  return {
    uri: relativePath(process.cwd(), file).split('/').map(encodeURIComponent).join('/'),
    uriBaseId: 'SRCROOT',
  };
}

function replacementOf(lines: Lines, { range, text }: Fix): object {
  const [start, end] = [lines.positionOf(range[0]), lines.positionOf(range[1])];
  const deletedRegion = {
    startLine: start.line,
    startColumn: start.column,
    endLine: end.line,
    endColumn: end.column,
  };
  return { deletedRegion, insertedContent: { text } };
}

export function sarif(results: readonly Result[]): string {
  const descriptors = [
    ...rules.map((rule) => ({ id: `${name}/${rule.name}`, shortDescription: { text: rule.description } })),
    SYNTAX_RULE,
  ];
  const entries = results.flatMap(({ filePath, messages, source = '' }) => {
    const artifactLocation = artifactOf(filePath);
    const lines = new Lines(source);
    return messages.map((message) => {
      const ruleId = message.ruleId ?? SYNTAX_RULE.id;
      const region = {
        startLine: message.line,
        startColumn: message.column,
        endLine: message.endLine,
        endColumn: message.endColumn,
      };
      return {
        ruleId,
        ruleIndex: descriptors.findIndex(({ id }) => id === ruleId),
        level: isError(message) ? 'error' : 'warning',
        message: plainText(message.message),
        locations: [{ physicalLocation: { artifactLocation, region } }],
        fixes: message.suggestions?.map(({ desc, fix }) => ({
          description: plainText(desc),
          artifactChanges: [{ artifactLocation, replacements: [replacementOf(lines, fix)] }],
        })),
      };
    });
  });
  const run = {
    tool: { driver: { name, version, rules: descriptors } },
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(`${process.cwd()}/`).href } },
    columnKind: 'utf16CodeUnits',
    results: entries,
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}
