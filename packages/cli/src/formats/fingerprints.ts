import { createHash } from 'node:crypto';
import type { Message } from '../results.ts';

/** One for each of a file's messages. No two are equal, and none depends on a line or on wording. */
export function fingerprintsOf(file: string, messages: readonly Message[]): string[] {
  const seen = new Map<string, number>();
  return messages.map(({ ruleId, messageId, identity }) => {
    const key = JSON.stringify([file, ruleId, messageId, identity]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return createHash('sha256')
      .update(`${key}${seen.get(key)}`)
      .digest('hex')
      .slice(0, 32);
  });
}
