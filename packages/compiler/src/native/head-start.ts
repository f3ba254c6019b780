// Loading a program takes the native compiler longer than it takes Node to load the rest of our code.
import fs from 'node:fs';
import path from 'node:path';
import { foldersFrom, normalizePath } from '../paths.ts';
import { findNativeBinary } from './binary.ts';
import { Channel } from './channel.ts';
import { createFileSystemLayer } from 'typescript/fs';
import { ConfigRewrites } from '../tsconfig/rewrites.ts';
import { optionsForNative } from '../tsconfig/translate.ts';

/** A compiler that is already loading the tsconfig that will probably be wanted. */
export interface HeadStart {
  readonly channel: Channel;
  readonly config: string;
}

function nearestConfig(from: string): string | undefined {
  const candidates = foldersFrom(from).map((folder) => normalizePath(path.join(folder, 'tsconfig.json')));
  return candidates.find((file) => fs.existsSync(file));
}

/** For a single run. A wrong guess costs little, since the compiler is then stopped. */
export function startLoadingAround(target: string): HeadStart | undefined {
  const config = nearestConfig(path.resolve(target));
  const binary = config && findNativeBinary();
  if (!binary) return undefined;
  try {
    const rewrites = new ConfigRewrites(optionsForNative);
    if (rewrites.add(config).fault) return undefined;
    const fileSystem = rewrites.texts.size > 0 ? createFileSystemLayer([...rewrites.texts]) : undefined;
    const channel = new Channel(binary, process.cwd(), false);
    channel.sendAhead({ method: 'parseConfigFile', params: { file: config } });
    channel.sendAhead({ method: 'createSnapshot', params: { openProjects: [config], fileSystem } });
    return { channel, config };
  } catch {
    // It did not start. The second try finds that out where it can be reported.
    return undefined;
  }
}
