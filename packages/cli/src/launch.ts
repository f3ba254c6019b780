// The executable. It is a small bundle of its own, so that the compiler can start before the commands are parsed.
import Module, { createRequire } from 'node:module';
import { startLoadingAround } from '@stable-hooks/compiler/head-start';
import type * as Main from './main.ts';

const [command, ...rest] = process.argv.slice(2);
const mayNotLoadNearestConfig = /^(-[pwh]|--(project|compiler|cache|shard|watch|help))/;
const isPlainCheck = command === 'check' && !rest.some((argument) => mayNotLoadNearestConfig.test(argument));
const headStart = isPlainCheck
  ? startLoadingAround(rest[0]?.startsWith('-') ? '.' : (rest[0] ?? '.'))
  : undefined;

// From Node 22 on.
(Module as { enableCompileCache?(): void }).enableCompileCache?.();
const { main } = createRequire(import.meta.url)('./commands.cjs') as typeof Main;
main(headStart);
