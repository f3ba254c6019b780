// A fixture states what it expects on the line where a report starts:
//
//   // expect <rule> 'named' 'too' not 'unnamed' loops => [suggested, array] never [harmful, array]
//
// `loops` says that the report is of a loop, and `settles` that it speaks of none. Of a file's lines that are marked
// `// either`, at least one gets a report.
// A line with no marker expects no report.
import fs from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const FIXTURES = path.join(ROOT, 'fixtures');

function markerOn(line) {
  const text = line.split(/\/[/*] expect /)[1]?.replace(/\s*\*\/}?$/, '');
  if (!text) return undefined;
  const [wanted, forbidden] = text.split(' never ');
  const [claims, array] = wanted.split(' => ');
  const [named, unnamed] = claims.split(' not ').map((part) => part.match(/'[^']+'/g) ?? []);
  return {
    rule: claims.split(' ')[0],
    named,
    unnamed: unnamed ?? [],
    array,
    forbidden,
    outcome: / (loops|settles)\b/.exec(claims)?.[1],
  };
}

export function applyFix(source, { range, text }) {
  return source.slice(0, range[0]) + text + source.slice(range[1]);
}

export const isEither = (line) => /\/[/*] either\b/.test(line);

function mismatchesOn(source, line, number, messages) {
  if (isEither(line)) return [];
  const marker = markerOn(line);
  const strays = messages.filter(({ ruleId }) => ruleId !== `stable-hooks/${marker?.rule}`);
  if (!marker || strays.length > 0)
    return strays.map(({ ruleId, message }) => `unexpected ${ruleId}: ${message}`);
  if (messages.length === 0) return [`no ${marker.rule} report`];

  const text = messages.map(({ message }) => message).join(' ');
  const suggested = messages
    .flatMap(({ suggestions }) => suggestions ?? [])
    .map(({ fix }) => applyFix(source, fix).split('\n')[number - 1].split(' expect ')[0]);
  return [
    ...marker.named.filter((name) => !text.includes(name)).map((name) => `${name} is not in: ${text}`),
    ...marker.unnamed.filter((name) => text.includes(name)).map((name) => `${name} is in: ${text}`),
    ...(marker.array && !suggested.some((code) => code.includes(marker.array))
      ? [`${marker.array} is not among: ${suggested}`]
      : []),
    ...suggested
      .filter((code) => marker.forbidden && code.includes(marker.forbidden))
      .map((code) => `offered: ${code}`),
    ...(marker.outcome === 'loops' && !messages.some(({ messageId }) => messageId === 'loop')
      ? [`no loop: ${text}`]
      : []),
    ...(marker.outcome === 'settles' && /\bloops?\b/.test(text) ? [`a loop: ${text}`] : []),
  ];
}

export function sourceFilesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /\.[cm]?[jt]sx?$/.test(name) && !/node_modules|eslint\.config/.test(name))
    .map((name) => path.join(folder, name));
}

/** How results in ESLint's format differ from the markers in a folder. */
export function mismatchesIn(folder, results) {
  return sourceFilesIn(folder).flatMap((file) => {
    const source = fs.readFileSync(file, 'utf8');
    const messages = results.find(({ filePath }) => filePath === file)?.messages ?? [];
    const lines = source.split('\n');
    if (lines.some(isEither) && !messages.some(({ line }) => isEither(lines[line - 1])))
      return [`${path.relative(folder, file)}: no report on any line marked 'either'`];
    return lines.flatMap((line, index) => {
      const onLine = messages.filter((message) => (message.line ?? 1) === index + 1);
      return mismatchesOn(source, line, index + 1, onLine).map(
        (problem) => `${path.relative(folder, file)}:${index + 1}: ${problem}`,
      );
    });
  });
}
