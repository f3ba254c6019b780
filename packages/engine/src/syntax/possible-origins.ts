// Cheap looks at where an identity may come from. They err on the side of yes, and spare most evaluations.
//
//   const [rows] = useState([]);  // cannot be fresh
//   const rows = useRows();       // may be
import type { Node } from '@stable-hooks/compiler';
import { perObject } from '../core/memo.ts';
import { calledName, isFunction } from './functions.ts';
import { branchesOf, isAccess, unwrap } from './nodes.ts';
import { bindingOf } from './scope.ts';
import type { Binding } from './scope.ts';

const PARAMETER = 1;
const OBJECT = 2;
const FUNCTION_OR_JSX = 4;
const STATE = 8;
const ANY = PARAMETER | OBJECT | FUNCTION_OR_JSX | STATE;
const MAX_DEPTH = 50;

const visiting = new Set<Binding>();

const originsOfBinding = perObject((binding: Binding): number => {
  if (!binding.owner) return 0;
  if (binding.kind === 'function' || binding.kind === 'class') return FUNCTION_OR_JSX;
  let origins = binding.kind === 'parameter' ? PARAMETER : 0;
  visiting.add(binding);
  try {
    for (let node = binding.declarations[0]; ; node = node.parent.parent) {
      if ('dotDotDotToken' in node && node.dotDotDotToken) origins |= OBJECT;
      if ('initializer' in node && node.initializer) origins |= originsOf(node.initializer);
      if (node.kind !== 'BindingElement') return origins;
    }
  } finally {
    visiting.delete(binding);
  }
});

const union = (nodes: readonly Node[]): number =>
  nodes.reduce((origins, node) => origins | originsOf(node), 0);

function originsOf(expression: Node): number {
  const node = unwrap(expression);
  if (node.kind !== 'ConditionalExpression' && node.kind !== 'BinaryExpression') return originsOfBranch(node);
  return branchesOf(node).reduce((origins, branch) => origins | originsOfBranch(branch), 0);
}

function originsOfBranch(node: Node): number {
  if (isFunction(node)) return FUNCTION_OR_JSX;
  if (isAccess(node)) return originsOf(node.expression);
  switch (node.kind) {
    case 'Identifier': {
      const binding = bindingOf(node);
      if (!binding) return 0;
      return visiting.has(binding) || visiting.size > MAX_DEPTH ? ANY : originsOfBinding(binding);
    }
    case 'CallExpression': {
      const name = calledName(node.expression);
      if (name === 'useMemo' || name === 'useCallback')
        return union(
          node.arguments
            .slice(1)
            .flatMap((deps) => (deps.kind === 'ArrayLiteralExpression' ? deps.elements : [deps])),
        );
      if (name === 'useState' || name === 'useReducer') return STATE;
      if (name === 'useRef' || name === 'useId') return 0;
      return OBJECT | FUNCTION_OR_JSX | (union(node.arguments) & PARAMETER);
    }
    case 'ObjectLiteralExpression':
      return OBJECT | union(node.properties);
    case 'ArrayLiteralExpression':
      return OBJECT | union(node.elements);
    case 'ClassExpression':
    case 'JsxElement':
    case 'JsxSelfClosingElement':
    case 'JsxFragment':
      return FUNCTION_OR_JSX;
    case 'NewExpression':
    case 'RegularExpressionLiteral':
      return OBJECT;
    case 'JsxAttribute':
    case 'PropertyAssignment':
      return node.initializer ? originsOf(node.initializer) : 0;
    case 'ShorthandPropertyAssignment':
      return originsOf(node.name);
    case 'JsxExpression':
    case 'JsxSpreadAttribute':
    case 'SpreadAssignment':
    case 'SpreadElement':
      return node.expression ? originsOf(node.expression) : 0;
    default:
      return 0;
  }
}

/** Whether a new identity of some parameter could give one of these, or a member of one, a new identity. */
export function mayFollowParameter(nodes: readonly Node[]): boolean {
  return (union(nodes) & PARAMETER) !== 0;
}

/** Whether one of these, or a member of one, could be new on every render. */
export function mayBeFresh(nodes: readonly Node[]): boolean {
  return (union(nodes) & (OBJECT | FUNCTION_OR_JSX)) !== 0;
}

export function mayBeFreshOrState(nodes: readonly Node[]): boolean {
  return (union(nodes) & (OBJECT | FUNCTION_OR_JSX | STATE)) !== 0;
}
