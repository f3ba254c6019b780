// What React Compiler 1.0 lets a memo leave out of its array.
import { query } from '../../core/analysis.ts';
import { capturedReads } from '../../syntax/captures.ts';
import { calledName, callsUnder, isHookName } from '../../syntax/functions.ts';
import { unwrap } from '../../syntax/nodes.ts';
import { isReassigned, variableOf } from '../../syntax/scope.ts';
import type { Binding } from '../../syntax/scope.ts';
import { calleeOf } from '../callee.ts';

/** Whether the compiler, which sees one file, can tell that a variable never changes. */
export const compilerKnowsStable = query(
  (cx, binding: Binding): boolean => {
    const [declaration] = binding.declarations;
    const variable = variableOf(declaration);
    const code =
      variable.kind === 'VariableDeclaration'
        ? variable.initializer && unwrap(variable.initializer)
        : variable;
    if (!code || binding.kind === 'parameter' || isReassigned(binding)) return false;

    const hook = code.kind === 'CallExpression' ? calleeOf(cx, code.expression).react?.name : undefined;
    if (hook === 'useRef') return declaration === variable;
    if (hook && /^use(State|Reducer|Transition|ActionState)$/.test(hook)) {
      const [state, setter] =
        declaration.parent.kind === 'ArrayBindingPattern' ? declaration.parent.elements : [];
      // After a hole, as in `[, setter]`, it loses count.
      return setter === declaration && state?.kind === 'BindingElement';
    }
    const callsHook = callsUnder(code)
      .map((call) => calledName(call.expression))
      .some((name) => isHookName(name) && name !== 'useMemo' && name !== 'useCallback');
    return (
      !callsHook &&
      capturedReads(code, binding.owner!).every(
        (read) => read.binding === binding || compilerKnowsStable(cx, read.binding),
      )
    );
  },
  () => false,
);
