import v8 from 'node:v8';

/**
 * Node 20 has one optimiser, a slow one, and in a run of seconds it takes a core from the native compiler for
 * little gain. Other versions have other flags, and complain of those that they do not know.
 */
export function tuneForShortRun(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  v8.setFlagsFromString('--no-turbo-inlining');
  v8.setFlagsFromString('--interrupt-budget=500000');
}
