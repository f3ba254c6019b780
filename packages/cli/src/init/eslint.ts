// Switches ESLint. What a flat config exports is handed to `switchOver`, so its shape hardly matters.
import { readText } from '@stable-hooks/compiler';
import { REACT_RULE } from '@stable-hooks/engine';
import type { Edit, Outline, Session } from '@stable-hooks/engine';
import { changeOf } from '../changes.ts';
import { afterTrailers, lineEndOf } from './config-text.ts';
import { emptyPlan, PLUGIN } from './plan.ts';
import type { Plan } from './plan.ts';

const IS_SWITCHED = /^(?!\s*(\/\/|\*)).*(\bswitchOver\(|\.configs\.switch\b)/m;
const IS_OFF = /react-hooks\/exhaustive-deps['"]?\s*:\s*\[?\s*['"]?(off|0)\b/;

function unusedName(text: string, wanted: string, other: string): string {
  const isTaken = (name: string): boolean =>
    new RegExp(`(?<![\\w$/-]|[^.]\\.)${name}(?![\\w$/-])`).test(text);
  let name = isTaken(wanted) ? other : wanted;
  for (let count = 2; isTaken(name); count++) name = `${other}${count}`;
  return name;
}

function editsFor(
  text: string,
  imports: Outline['imports'],
  exported: NonNullable<Outline['exported']>,
): Edit[] {
  const { statement, expression, isCommonJs, isCall } = exported;
  const at = (offset: number, inserted: string): Edit => ({ start: offset, end: offset, text: inserted });
  const eol = lineEndOf(text);
  const earlier = imports.filter(({ end }) => end <= statement.start);
  const last = earlier.at(-1);
  const model = text.slice((last ?? statement).start, (last ?? statement).end);
  const quote = /['"]/.exec(model)?.[0] ?? "'";
  const semicolon = model.endsWith(';') ? ';' : '';

  const imported = earlier.find(({ module }) => module === PLUGIN)?.name;
  const plugin = imported ?? unusedName(text, 'stableHooks', 'stableHooksPlugin');
  const source = `${quote}${PLUGIN}${quote}`;
  const line =
    (isCommonJs ? `const ${plugin} = require(${source})` : `import ${plugin} from ${source}`) + semicolon;
  // Below the comments that open the file, and above a JSDoc comment, which belongs to what follows it.
  const top = /^(?:(?:#!.*|\/\/.*|\/\*(?!\*)[^]*?\*\/|(['"])use strict\1;?)?\r?\n)*/.exec(text)![0].length;
  const isOwnLine =
    last &&
    afterTrailers(text, last.end) < statement.start &&
    /^\r?\n/.test(text.slice(afterTrailers(text, last.end)));
  const importing = imported
    ? []
    : [
        isOwnLine
          ? at(afterTrailers(text, last.end), eol + line)
          : at(Math.min(top, statement.start), line + eol + eol),
      ];

  if (!isCall) return [...importing, at(expression.start, `${plugin}.switchOver(`), at(expression.end, ')')];
  // A formatter would indent the whole of a call inside a call.
  const config = unusedName(text, 'config', 'baseConfig');
  const exporting = text.slice(statement.start, expression.start);
  const end = /^\s*$/.test(text.slice(afterTrailers(text, statement.end)).split('\n')[0]!)
    ? afterTrailers(text, statement.end)
    : statement.end;
  return [
    ...importing,
    { start: statement.start, end: expression.start, text: `const ${config} = ` },
    at(end, `${eol}${eol}${exporting}${plugin}.switchOver(${config})${semicolon}`),
  ];
}

export function planEslint(session: Session, files: readonly string[]): Plan {
  const plan = emptyPlan();
  for (const path of files) {
    const text = readText(path) ?? '';
    if (IS_SWITCHED.test(text)) continue;
    const outline = session.outlineOf(path);
    if (outline?.exported && !outline.exported.isFunction) {
      plan.changes.push(changeOf({ path, text }, editsFor(text, outline.imports, outline.exported)));
      continue;
    }
    const lines = /\bmodule\.exports\b/.test(text)
      ? [`const stableHooks = require('${PLUGIN}');`, 'module.exports = stableHooks.switchOver(yourConfig);']
      : [`import stableHooks from '${PLUGIN}';`, 'export default stableHooks.switchOver(yourConfig);'];
    plan.byHand.push({
      file: path,
      why: outline ? 'it does not export a config in one plain statement' : 'it has a syntax error',
      lines,
    });
  }
  return plan;
}

/** For an ESLint that is not to load the plugin. Unless one of its configs turns React's rule off, the outermost should. */
export function planRuleOff(files: readonly string[], why: string): Plan {
  const plan = emptyPlan();
  const [file] = files.toSorted((a, b) => a.split('/').length - b.split('/').length);
  if (!file || files.some((each) => IS_OFF.test(readText(each) ?? ''))) return plan;
  const lines = /\.ya?ml$/.test(file)
    ? ['rules:', `  ${REACT_RULE}: 'off'`]
    : [`"rules": { "${REACT_RULE}": "off" }`];
  plan.byHand.push({ file, why, lines });
  return plan;
}
