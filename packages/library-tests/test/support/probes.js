// Turns a scenario into components for the linter, one a line, marked with what the catalogue implies.
import { callsIn } from './scenario-source.js';

function omitting(call, { keys }, isReported, phrase) {
  const access = keys.map((key) => (/^\d/.test(key) ? `[${key}]` : `.${key}`)).join('');
  const code = `const result = ${call}; const value = result${access}; useProbeEffect(() => { console.log(value); }, []);`;
  return { code, named: isReported ? 'value' : undefined, phrase };
}

const phraseFor = ({ kind, when }) => (kind === 'fresh' ? 'new on every render' : when && `changes ${when}`);

function probesOf({ claims, callback, listing }, calls, providers) {
  const isExcused = (claim) =>
    claim.kind === 'stable' && !(claim.needsProvider && providers === 'may-change');
  const probes = claims.flatMap((claim) => [
    omitting(calls.use, claim, !isExcused(claim), phraseFor(claim)),
    ...claim.while.map((argument) => omitting(calls.vary[argument], claim, true)),
  ]);
  if (callback?.kind === 'once') probes.push({ code: calls.callback, named: 'n' });
  if (callback?.deps !== undefined)
    probes.push({ code: calls.callback }, { code: calls.callback.replace('[n]', '[]'), named: 'n' });
  if (callback?.comparesContents)
    probes.push({ code: `const box = { n }; ${calls.callback.replace('log(n), [n]', 'log(box), [box]')}` });
  if (listing) probes.push({ code: calls.renewed, rule: 'no-unstable-deps' });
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
    for (const { code, named, rule, phrase } of probesOf(entry, calls[entry.hook], providers)) {
      const marker = named ? ` // expect exhaustive-deps '${named}'` : rule ? ` // expect ${rule}` : '';
      lines.push(
        `export function Probe${lines.length}({ n }: { n: number }) { ${code}; return null; }${marker}`,
      );
      if (phrase) phrases.set(lines.length, phrase);
    }
  }
  return { text: lines.join('\n'), phrases };
}
