import { posix, win32 } from 'node:path';
import { expect } from 'chai';
import { importSource } from '../../../test/support/internals.js';

const { isInside, normalizePath, relativePath } = await importSource('packages/compiler/src/paths.ts');

describe('paths', () => {
  it('on Windows, are written as the compilers write them', () => {
    expect(normalizePath('c:\\Users\\zoë\\my app\\..\\src\\a.ts', win32)).to.equal('C:/Users/zoë/src/a.ts');
    expect(normalizePath('\\\\server\\share\\a.ts', win32)).to.equal('//server/share/a.ts');
  });

  it('on Windows, are compared whatever the case and the slashes', () => {
    expect(relativePath('c:\\App', 'C:/app/src/a.ts', win32)).to.equal('src/a.ts');
    expect(
      ['C:/app/a.ts', 'C:/app2/a.ts', 'D:/app/a.ts', 'C:/app/..a.ts'].map((each) =>
        isInside('c:\\app', each, win32),
      ),
    ).to.eql([true, false, false, true]);
  });

  it('elsewhere, keep a backslash in a name', () => {
    expect(normalizePath('/app/a\\b.ts', posix)).to.equal('/app/a\\b.ts');
  });
});
