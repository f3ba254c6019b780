import path from 'node:path';
import { expect } from 'chai';
import { COMPILERS } from '../../../test/support/cli.js';
import { importSource } from '../../../test/support/internals.js';
import { FIXTURES } from '../../../test/support/markers.js';
import { makeProject } from '../../../test/support/project.js';

const CASES = path.join(FIXTURES, 'cases');
const { sourceFilesUnder, Workspace } = await importSource('packages/compiler/src/index.ts');

describe('trees', () => {
  const workspaces = [];
  afterEach(() => workspaces.splice(0).forEach((workspace) => workspace.close()));

  function workspaceIn(cwd, compiler) {
    workspaces.push(new Workspace({ cwd, compiler }));
    return workspaces.at(-1);
  }

  function open(text, compiler) {
    const cwd = makeProject({ 'app.tsx': text });
    return workspaceIn(cwd, compiler).open(path.join(cwd, 'app.tsx'));
  }

  it('are the same from both compilers', () => {
    const fields = ['name', 'expression', 'initializer', 'body', 'left', 'type', 'propertyName', 'tagName'];
    const lists = ['arguments', 'parameters', 'statements', 'properties', 'typeArguments'];
    const describeNode = (node) => [
      [
        node.kind,
        node.start,
        node.end,
        node.parent.pos,
        /Identifier$|^StringLiteral$/.test(node.kind) && node.text,
        /UnaryExpression$/.test(node.kind) && node.operator,
        ...fields.map((field) => node[field]?.pos),
        ...lists.map((list) => node[list].length),
      ].join(),
      // They differ in how they write a heritage clause, and in the tokens that they keep.
      ...node.children.filter(({ kind }) => !/^EndOfFile|^HeritageClause$/.test(kind)).flatMap(describeNode),
    ];
    const [native, classic] = COMPILERS.map((compiler) => workspaceIn(CASES, compiler));
    const files = sourceFilesUnder(CASES).filter((file) => /\.tsx?$/.test(file));
    expect(files).not.to.be.empty;
    for (const file of files)
      expect(describeNode(native.open(file).file.root), file).to.eql(
        describeNode(classic.open(file).file.root),
      );
  });

  for (const compiler of COMPILERS) {
    const texts = {
      plain: `let item = 1; /* item */ log('item', items, item, a.item, <b item="">item</b>);`,
      'after an emoji': `let é = '😀', item = 1; log(éitem, itemé, item, a.item, <b item="" data-item="" />);`,
      'with escapes': `let it\\u0065m = 1; log(\\u0069tem, a.it\\u{65}m, <b item="" />, items);`,
    };
    for (const [name, text] of Object.entries(texts)) {
      it(`find the identifiers of a name, ${name}, however often they are asked (${compiler})`, () => {
        const { file } = open(text, compiler);
        const all = file.nodesOf('Identifier');
        const startsOf = (nodes) => nodes.map(({ start }) => start);
        const expected = startsOf(all.filter((each) => each.text === 'item'));
        expect(expected).to.have.length(4);
        for (let times = 0; times < 100; times++)
          expect(startsOf(file.identifiersNamed('item', file.root))).to.eql(expected);
        expect(startsOf(file.identifiersContaining(/te/g))).to.eql(
          startsOf(all.filter((each) => each.text.includes('te'))),
        );
      });
    }

    it(`are searched past types and closed nodes (${compiler})`, () => {
      const { file } = open(`/** {@link doc} */ a(b as typeof c, () => d(), [e()]); f();`, compiler);
      const found = file.root.statements[0].search(['Identifier'], ['ArrowFunction']);
      expect(found.map(({ text }) => text)).to.eql(['a', 'b', 'e']);
    });

    it(`give an export whose name starts with underscores (${compiler})`, () => {
      const { project, file } = open('export const __kept = 1;', compiler);
      expect(project.exportOf(file, '__kept').map(({ source }) => source)).to.eql(['__kept = 1']);
      expect(project.exportOf(file, 'kept')).to.be.empty;
    });
  }
});
