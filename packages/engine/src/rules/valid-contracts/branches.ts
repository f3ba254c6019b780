// React matches elements by their place and key, not by the line that made them. Two elements of one
// component that may land in one place therefore share an instance, whose props change when they swap.
//
//   isHot ? <Dial key="hot" min={30} /> : <Dial key="cold" min={0} />  // fine
//   isHot ? <Dial min={30} /> : <Dial min={0} />                       // reported

import type { Node } from '@stable-hooks/compiler';
import type { Analysis } from '../../core/analysis.ts';
import { ownPathsContaining } from '../../program/text-search.ts';
import { isFunction, isRenderFunction } from '../../syntax/functions.ts';
import { lineOf } from '../../syntax/lines.ts';
import { contains, findAncestor } from '../../syntax/nodes.ts';
import { placeFrom, relatedAt } from '../wording.ts';
import { keyPattern, keysDiffer } from './keys.ts';
import type { Element } from './keys.ts';
import type { Context } from './messages.ts';
import { elementsMadeIn, passedBy } from './passed-props.ts';
import type { Passed } from './passed-props.ts';
import { mayCoincide } from './placements.ts';
import type { Placement } from './placements.ts';

function sharesInstance(cx: Analysis, a: Passed, here: Placement, b: Passed, there: Placement): boolean {
  const areKeptApart = here.levels.some(({ element }, index) => {
    const other = there.levels[index]?.element;
    if (!element || !other) return false;
    const pattern = keyPattern(cx, element, a.value);
    return (
      keysDiffer(cx, element, other) || (pattern !== undefined && pattern === keyPattern(cx, other, b.value))
    );
  });
  return !areKeptApart;
}

function areRivals(cx: Analysis, a: Passed, b: Passed): boolean {
  if (a.type !== b.type || a.part !== b.part) return false;
  const isSameValue = a.value.origin === b.value.origin;
  const isConstant = a.value.isClosed === true || typeof a.value.origin === 'string';
  // What a hook holds is stable in each of its calls, and differs between them.
  const maker = findAncestor(a.element, (each) => isFunction(each) && isRenderFunction(each));
  const callOfMaker = ({ calls }: Placement): Node | undefined =>
    calls.find((call) => !maker || !contains(maker, call));
  return a.placements.some((here) =>
    b.placements.some(
      (there) =>
        (!isSameValue || (!isConstant && maker !== undefined && callOfMaker(here) !== callOfMaker(there))) &&
        mayCoincide(here, there) &&
        sharesInstance(cx, a, here, b, there),
    ),
  );
}

/** What the other files pass for a prop, by name or in a spread. */
function passedElsewhere(cx: Analysis, { element, promise }: Passed): Passed[] {
  const prop = promise.keys[0] ?? '';
  const paths = new Set([...ownPathsContaining(cx, prop), ...ownPathsContaining(cx, '{...')]);
  paths.delete(element.file.path);
  const mayPass = (each: Element): boolean => each.source.includes(prop) || each.source.includes('...');
  return [...paths].flatMap((path) => {
    const file = cx.project.file(path);
    return (file ? elementsMadeIn(cx, file) : []).filter(mayPass).flatMap((each) => passedBy(cx, each));
  });
}

export function checkBranches({ cx, file, report, checkEach }: Context, all: readonly Passed[]): void {
  const isLost = ({ placements }: Passed): boolean => placements.some(({ root }) => !root);
  checkEach(
    all,
    ({ place }) => place.node,
    (passed) => {
      const { receiver, part, place } = passed;
      const isRival = (other: Passed): boolean => areRivals(cx, other, passed);
      const rival =
        all.slice(0, all.indexOf(passed) + 1).find(isRival) ??
        (isLost(passed) ? passedElsewhere(cx, passed).find(isRival) : undefined);
      if (!rival) return;
      const related = [relatedAt(rival.place.node, 'The other value is passed here')];
      if (rival === passed) report(place.node, 'callsDiffer', { receiver, part });
      else if (isLost(passed) || isLost(rival) || rival.element.file !== file)
        report(
          place.node,
          'mayShareInstance',
          { receiver, part, place: placeFrom(cx, file, rival.element) },
          { related },
        );
      else report(place.node, 'branchesDiffer', { receiver, part, line: lineOf(rival.element) });
    },
  );
}
