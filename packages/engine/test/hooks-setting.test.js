// The `hooks` setting beside the schema and the matcher of typescript-eslint.
import path from 'node:path';
import { typeMatchesSpecifier, typeOrValueSpecifiersSchema } from '@typescript-eslint/type-utils';
import Ajv from 'ajv';
import { expect } from 'chai';
import ts from 'typescript';
import { importSource } from '../../../test/support/internals.js';
import { COMPILER_OPTIONS, eslintIn, makeProject, UNTYPED } from '../../../test/support/project.js';

const { parseSettings } = await importSource('packages/engine/src/settings/schema.ts');

const withContract = (specifier) =>
  typeof specifier === 'string' ? specifier : { ...specifier, contract: 'true' };

describe("the hooks setting and typescript-eslint's schema", () => {
  const theyAccept = (specifier) => new Ajv().validate(typeOrValueSpecifiersSchema, [specifier]);
  const parse = (specifier) => () => parseSettings({ hooks: [withContract(specifier)] }, 'settings');

  for (const from of ['file', 'lib', 'package', 'elsewhere', undefined]) {
    it(`agree on the fields of from: ${from}`, () => {
      for (const name of ['useA', '/^use/u', ['useA', '/B$/'], [], [1], 1, undefined])
        for (const more of [{}, { path: 'a.ts' }, { path: 1 }, { package: '/kit/' }, { package: ['kit'] }]) {
          const specifier = JSON.parse(JSON.stringify({ from, name, ...more }));
          const parsing = expect(parse(specifier), JSON.stringify(specifier));
          if (theyAccept(specifier)) parsing.not.to.throw();
          else parsing.to.throw();
        }
    });
  }

  it('differ on a bare string, which has no contract', () => {
    expect(theyAccept('useA')).to.equal(true);
    expect(parse('useA')).to.throw('hooks[0]');
  });

  it('differ on a repeated name, which does no harm', () => {
    const specifier = { from: 'lib', name: ['useA', 'useA'] };
    expect(theyAccept(specifier)).to.equal(false);
    expect(parse(specifier)).not.to.throw();
  });

  it('differ on a malformed regular expression, which we name at once', () => {
    expect(parse({ from: 'lib', name: '/(/' })).to.throw(/hooks\[0\]\.name.*malformed/);
    expect(parse({ from: 'package', package: '/(/', name: 'a' })).to.throw(/hooks\[0\]\.package.*malformed/);
  });
});

describe("the hooks setting and typescript-eslint's matcher", () => {
  const MODULES = {
    useOwn: './own',
    useKit: 'kit',
    useDeep: 'kit',
    useExtra: 'kit-extra',
    useScoped: '@acme/ui',
    useTyped: '@acme/plain',
    useAmbient: 'ambient',
    usePassedOn: 'facade',
  };
  const HOOKS = Object.keys(MODULES);
  const declare = (name) => `export declare function ${name}(): () => void;\n`;
  const installed = (name, types) => ({
    [`node_modules/${name}/package.json`]: { name, version: '1.0.0', types: 'index.d.ts' },
    [`node_modules/${name}/index.d.ts`]: types,
  });
  let folder, program;

  before(() => {
    folder = makeProject({
      ...installed('kit', `${declare('useKit')}export * from './lib/deep';`),
      'node_modules/kit/lib/deep.d.ts': declare('useDeep'),
      ...installed('kit-extra', declare('useExtra')),
      ...installed('@acme/ui', declare('useScoped')),
      ...installed('@types/acme__plain', declare('useTyped')),
      ...installed('inner', declare('usePassedOn')),
      ...installed('facade', "export * from 'inner';"),
      'ambient.d.ts': "declare module 'ambient' { export function useAmbient(): () => void; }",
      'own.ts': declare('useOwn'),
      'app.tsx': [
        "import { useEffect } from 'react';",
        ...HOOKS.map((name) => `import { ${name} } from '${MODULES[name]}';`),
        'export function App() {',
        ...HOOKS.map((name) => `const ${name}Result = ${name}(); useEffect(() => ${name}Result(), []);`),
        '}',
      ].join('\n'),
    });
    const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, folder);
    const host = { ...ts.createCompilerHost(options, true), getCurrentDirectory: () => folder };
    const roots = ['app.tsx', 'ambient.d.ts'].map((name) => path.join(folder, name));
    program = ts.createProgram(roots, options, host);
  });

  function theirs(specifier) {
    const checker = program.getTypeChecker();
    return program
      .getSourceFile(path.join(folder, 'app.tsx'))
      .statements.filter(ts.isImportDeclaration)
      .map(({ importClause }) => importClause.namedBindings.elements[0].name)
      .filter((name) => HOOKS.includes(name.text))
      .filter((name) => typeMatchesSpecifier(checker.getTypeAtLocation(name), specifier, program))
      .map(({ text }) => text);
  }

  async function ours(specifier) {
    const settings = { 'stable-hooks': { hooks: [withContract(specifier)] } };
    const [{ messages }] = await eslintIn(folder, { languageOptions: UNTYPED, settings }).lintFiles(
      'app.tsx',
    );
    return HOOKS.filter((name) => !messages.some(({ message }) => message.includes(`'${name}Result'`)));
  }

  const inPackage = (written, name = '/^use/') => ({ from: 'package', package: written, name });
  for (const [specifier, matched, onlyOurs = []] of [
    [inPackage('kit', 'useKit'), ['useKit']],
    [inPackage('kit', 'use'), []],
    [inPackage('kit', ['useExtra', '/deep$/i']), ['useDeep']],
    [inPackage('kit', '/^use/gy'), ['useKit', 'useDeep']],
    [inPackage('kit/lib'), ['useDeep']],
    [inPackage('kit/lib/deep.d.ts'), ['useDeep']],
    [inPackage('kit/li'), []],
    [inPackage('/^kit/'), ['useKit', 'useDeep', 'useExtra']],
    [inPackage('/lib|own|app/'), []],
    [inPackage('@acme'), ['useScoped'], ['useTyped']],
    [inPackage('/^@acme//'), ['useScoped', 'useTyped']],
    [inPackage('@acme/plain'), ['useTyped']],
    [inPackage('@types/acme__plain'), ['useTyped']],
    [inPackage('/^@types/', 'useTyped'), ['useTyped']],
    [inPackage('ambient'), ['useAmbient']],
    [inPackage('/^amb/'), ['useAmbient']],
    [inPackage('inner'), ['usePassedOn']],
    [inPackage('facade'), [], ['usePassedOn']],
    [inPackage('app', 'useOwn'), [], ['useOwn']],
    [{ from: 'file', name: '/^use/' }, ['useOwn', 'useAmbient']],
    [{ from: 'file', name: '/^use/', path: './own.ts' }, ['useOwn']],
    [{ from: 'file', name: 'useOwn', path: '/own.ts' }, ['useOwn']],
    [{ from: 'file', name: 'useOwn', path: 'own' }, []],
    [{ from: 'lib', name: '/^use/' }, []],
  ]) {
    it(`${onlyOurs.length > 0 ? 'differ on purpose' : 'agree'} on ${JSON.stringify(specifier)}`, async () => {
      expect(theirs(specifier)).to.eql(matched);
      expect(await ours(specifier)).to.have.members([...matched, ...onlyOurs]);
    });
  }
});
