/** Looking at the disk may take this share of the time, so that a run over many files hardly pays for it. */
const TIME_SHARE = 1 / 100;

export class Throttle {
  private dueAt = 0;

  /** Unless it is forced, it skips a look that comes too soon after a costly one. */
  run<T>(isForced: boolean, look: () => T): T | undefined {
    const start = performance.now();
    if (!isForced && start < this.dueAt) return undefined;
    const result = look();
    const cost = performance.now() - start;
    this.dueAt = cost < 1 ? 0 : start + cost / TIME_SHARE;
    return result;
  }
}
