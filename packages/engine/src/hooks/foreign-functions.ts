// A function that another hook makes anew on every render may be left out if any version of it does the same.
//
//   const useFlag = () => { const flag = useRef(false); return () => (flag.current = true); };  // it may
//   const useGreeting = (name) => () => log(name);                                              // it may not
import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../core/analysis.ts';
import { enclosingFunction } from '../syntax/functions.ts';
import type { FunctionNode } from '../syntax/functions.ts';
import { mentionsName } from '../syntax/search.ts';
import { isStable } from '../values/model/identity.ts';
import { memberAt } from '../values/model/value.ts';
import type { Value } from '../values/model/value.ts';
import { narrowestDependency, readsIn } from './dependencies.ts';

const MAX_FUNCTIONS = 6;
const THIS = ['ThisKeyword'] as const;
const NOTHING = [] as const;

function functionsAround(fn: Node): FunctionNode[] {
  const outer = enclosingFunction(fn);
  return outer ? [outer, ...functionsAround(outer)] : [];
}

export function readsOnlyWhatIsExcused(cx: Analysis, value: Value, functionsLeft = MAX_FUNCTIONS): boolean {
  const { callable, closure } = value.facts();
  if (!callable || !closure || functionsLeft === 0) return false;
  const { node: fn } = closure;
  if (fn.search(THIS, NOTHING).length > 0 || mentionsName(fn, 'arguments')) return false;
  return functionsAround(fn)
    .flatMap((owner) => readsIn(cx, fn, owner))
    .every((read) => {
      const { length } = narrowestDependency(cx, read);
      const captured = memberAt(
        closure.evaluate(read.root),
        read.links.slice(0, length).map(({ key }) => key!),
      );
      if (read.links.slice(length).some(({ isBracketed }) => isBracketed)) return false;
      if (isStable(captured.identity) || captured.facts().role === 'effectEvent') return true;
      return (
        read.use === 'call' &&
        length === read.links.length &&
        readsOnlyWhatIsExcused(cx, captured, functionsLeft - 1)
      );
    });
}
