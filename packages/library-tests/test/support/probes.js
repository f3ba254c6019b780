// Turns a scenario into components for the linter, one a line, marked with what the catalogue implies.
import { callsIn } from './scenario-source.js';

function omitting(call, { keys }, isReported, phrase) {
  const access = keys.map((key) => (/^\d/.test(key) ? `[${key}]` : `.${key}`)).join('');
  const code = `const result = ${call}; const value = result${access}; useProbeEffect(() => { console.log(value); }, []);`;
  return { code, named: isReported ? 'value' : undefined, phrase };
}

function probesOf({ claims, callback }, calls, providers) {
  const isExcused = (claim) =>
    claim.kind === 'stable' && !(claim.needsProvider && providers === 'may-change');
  const probes = claims.flatMap((claim) => [
    omitting(calls.use, claim, !isExcused(claim), claim.when),
    ...claim.while.map((argument) => omitting(calls.vary[argument], claim, true)),
  ]);
  if (callback?.kind === 'once') probes.push({ code: calls.callback, named: 'n' });
  if (callback?.deps !== undefined)
    probes.push({ code: calls.callback }, { code: calls.callback.replace('[n]', '[]'), named: 'n' });
  if (callback?.comparesContents)
    probes.push({ code: `const box = { n }; ${calls.callback.replace('log(n), [n]', 'log(box), [box]')}` });
  return probes;
}

/** The file to lint, and the words that the report on a line must contain. */
export function probeFile({ source, entries }, providers) {
  const calls = callsIn(source);
  // The wrapper swaps its provider's store on purpose, which would withdraw the claims.
  const setUp = source.split('export const scenarios')[0].replace(/^export function Wrapper[^]*?^}$/m, '');
  const lines = [...setUp.split('\n'), "import { useEffect as useProbeEffect } from 'react';"];
  const phrases = new Map();
  for (const entry of entries) {
    for (const { code, named, phrase } of probesOf(entry, calls[entry.hook], providers)) {
      const marker = named ? ` // expect exhaustive-deps '${named}'` : '';
      lines.push(
        `export function Probe${lines.length}({ n }: { n: number }) { ${code}; return null; }${marker}`,
      );
      if (phrase) phrases.set(lines.length, `changes ${phrase}`);
    }
  }
  return { text: lines.join('\n'), phrases };
}
