import fs from 'node:fs';
import path from 'node:path';

/**
 * The real path of the command in the nearest `node_modules`, so that linked copies share a server.
 * `require.resolve` would also look in global folders, and would remember a version that is gone.
 */
export function findCommand(folder: string): string | undefined {
  const command = path.join(folder, 'node_modules/stable-hooks/dist/cli.cjs');
  if (fs.existsSync(command)) return fs.realpathSync(command);
  const parent = path.dirname(folder);
  return parent === folder ? undefined : findCommand(parent);
}
