// SARIF 2.1.0.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isInside, relativePath } from '@stable-hooks/compiler';
import { Lines } from '@stable-hooks/engine';
import { name, version } from '../../../../package.json';
import { isError } from '../results.ts';
import type { Fix, Message, RelatedPlace, Result } from '../results.ts';
import { DESCRIPTORS, SYNTAX_RULE } from './sarif-rules.ts';

/** Square brackets would start a link, and braces a placeholder. */
const plainText = (text: string) => ({ text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') });

function artifactOf(root: string, file: string): object {
  if (!isInside(root, file)) return { uri: pathToFileURL(file).href };
  return { uri: relativePath(root, file).split('/').map(encodeURIComponent).join('/'), uriBaseId: 'SRCROOT' };
}

function regionOf({ line, column, endLine, endColumn }: Message | RelatedPlace): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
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

export function sarif(results: readonly Result[], root: string): string {
  const entries = results.flatMap(({ filePath, messages, source = '' }) => {
    const artifactLocation = artifactOf(root, filePath);
    const lines = new Lines(source);
    return messages.map((message) => {
      const ruleId = message.ruleId ?? SYNTAX_RULE;
      return {
        ruleId,
        ruleIndex: DESCRIPTORS.findIndex(({ id }) => id === ruleId),
        level: isError(message) ? 'error' : 'warning',
        message: plainText(message.message),
        locations: [{ physicalLocation: { artifactLocation, region: regionOf(message) } }],
        // The id keeps two equal steps apart, as the schema wants the items unique.
        relatedLocations: message.related?.map((place, id) => ({
          id,
          message: plainText(place.message),
          physicalLocation: { artifactLocation: artifactOf(root, place.filePath), region: regionOf(place) },
        })),
        fixes: message.suggestions?.map(({ desc, fix }) => ({
          description: plainText(desc),
          artifactChanges: [{ artifactLocation, replacements: [replacementOf(lines, fix)] }],
        })),
      };
    });
  });
  const run = {
    tool: { driver: { name, version, rules: DESCRIPTORS } },
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(path.join(root, '/')).href } },
    columnKind: 'utf16CodeUnits',
    results: entries,
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}
