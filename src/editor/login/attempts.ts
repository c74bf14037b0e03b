/** Counts attempts by key, and forgets a key's once its window has passed. */
export class Attempts {
  /** Oldest first. */
  private readonly windows = new Map<string, { count: number; ends: number }>();

  constructor(
    private readonly most: number,
    private readonly windowMs: number,
  ) {}

  /** Counts one before its outcome is known, so that parallel attempts cannot pass the limit. */
  take(key: string): boolean {
    const now = Date.now();
    for (const [old, { ends }] of this.windows) {
      if (ends > now) break;
      this.windows.delete(old);
    }
    const window = this.windows.get(key) ?? { count: 0, ends: now + this.windowMs };
    if (window.count >= this.most) return false;
    window.count += 1;
    this.windows.set(key, window);
    return true;
  }

  /** For an attempt that was no wrong guess. */
  giveBack(key: string): void {
    const window = this.windows.get(key);
    if (window && --window.count <= 0) this.windows.delete(key);
  }
}
