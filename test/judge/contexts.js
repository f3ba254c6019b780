// Forms that hand something down through a context of their own.
import { choice } from './form.js';

const provide = (value, children = '{props.children}') =>
  `<Context$.Provider value={${value}}>${children}</Context$.Provider>`;

export function contextsOf(sort) {
  const two = `${sort} ${sort}`;
  const context = (name, operands, provider, read = 'useContext(Context$)') =>
    choice(`${sort} from ${name}`, operands, read, { provider });
  return [
    context('one provider', sort, `return ${provide('$a')};`),
    context(
      'a bare context',
      sort,
      'return <Context$ value={$a}>{props.children}</Context$>;',
      'React.use(Context$)',
    ),
    context(
      'an inline object',
      sort,
      `return ${provide('{ held: $a, n: props.n }')};`,
      'useContext(Context$).held',
    ),
    context('nested providers', two, `return ${provide('$a', provide('$b'))};`),
    context('sibling providers', two, `return <>${provide('$a', '')}${provide('$b')}</>;`),
    context('branches that agree', sort, `return props.flag ? ${provide('$a')} : ${provide('$a')};`),
    context(
      'branches that differ',
      two,
      `if (props.flag) return ${provide('$a')};\nreturn ${provide('$b')};`,
    ),
    context(
      'a branch with createElement',
      two,
      `return props.flag ? ${provide('$a')} : React.createElement(Context$.Provider, { value: $b }, props.children);`,
    ),
    context(
      'a branch with an alias',
      two,
      `const { Provider } = Context$;
return props.flag ? ${provide('$a')} : <Provider value={$b}>{props.children}</Provider>;`,
    ),
    context(
      'a spread attribute',
      two,
      'return <Context$.Provider value={$a} {...(props.flag && { value: $b })}>{props.children}</Context$.Provider>;',
    ),
    context(
      'a helper called in two branches',
      two,
      `const wrap = (value) => ${provide('value')};\nreturn props.flag ? wrap($a) : wrap($b);`,
    ),
  ];
}
