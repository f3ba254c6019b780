// The smallest project in which another module decides a finding.

export const STABLE_HOOK = `import { useRef } from 'react';
/** @react-hook true */
export function useThing() { return useRef(0); }
`;

export const CHANGING_HOOK = `import { useState } from 'react';
export function useThing() { const [thing, setThing] = useState(0); return thing || setThing; }
`;

export const appUsing = (module = './hook') => `import { useEffect } from 'react';
import { useThing } from '${module}';
export function App() {
  const thing = useThing();
  useEffect(() => { String(thing); }, []);
  return null;
}
`;

export const CLEAN = { 'app.tsx': appUsing(), 'hook.ts': STABLE_HOOK };
export const FAULTY = { 'app.tsx': appUsing(), 'hook.ts': CHANGING_HOOK };
