import type { Node } from '@stable-hooks/compiler';
import type { DependencyCall } from '../../declarations/callback-roles.ts';
import type { Forwarding } from '../../declarations/wrappers.ts';
import type { Read } from '../../syntax/captures.ts';
import type { FunctionNode } from '../../syntax/functions.ts';
import type { RuleContext } from '../rule.ts';
import { Exemptions } from './exemptions.ts';
import type { messages } from './messages.ts';
import type { Options } from './options.ts';

/** What is at hand while one call is checked. */
export interface Context extends RuleContext<typeof messages, Options> {
  readonly exemptions: Exemptions;
}

/** One hook call whose callbacks are in sight. */
export interface CallSite extends Context, DependencyCall {
  /** The callee, as written. */
  readonly hook: string;
  readonly component: FunctionNode;
  /** The functions, or the expressions around them, that the array is for. */
  readonly bodies: readonly Node[];
  readonly reads: readonly Read[];
  /** Set when the call hands on the array of the hook that it is in. */
  readonly forwarding?: Forwarding;
  /** The hook is known by nothing but its spelling, so it is judged as React's rule judges it. */
  readonly isByName: boolean;
  /** A `useMemo` or `useCallback` whose array React Compiler must be able to confirm. */
  readonly isForCompiler: boolean;
}
