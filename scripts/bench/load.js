// Has the native compiler load the project that lists a file, and stops: the floor under a cold `check`.
// It is bundled before it is timed. Usage: node load.cjs <file>
import { normalizePath, Workspace } from '../../packages/compiler/src/index.ts';

const workspace = new Workspace({ cwd: process.cwd(), compiler: 'native' });
workspace.projectOf(workspace.configListing(normalizePath(process.argv[2])));
workspace.close();
