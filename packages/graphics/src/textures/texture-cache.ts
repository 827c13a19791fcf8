/** What a thread keeps of decoded textures, and what the GPU does. docs/limits.md states it. */
export const TEXTURE_BUDGET_BYTES = 64 * 1024 * 1024;

interface Entry<Value> {
  readonly value: Value;
  readonly bytes: number;
  readonly release: (() => void) | undefined;
}

/** Drops what has gone unused the longest. Written here to keep a library out of the preview's first script. */
export class BudgetedCache<Key, Value> {
  /** In the order of their last use. */
  private readonly entries = new Map<Key, Entry<Value>>();
  private readonly budgetBytes: number;
  private heldBytes = 0;
  private newest: Entry<Value> | undefined;

  constructor(budgetBytes: number) {
    this.budgetBytes = budgetBytes;
  }

  get bytes(): number {
    return this.heldBytes;
  }

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (entry && entry !== this.newest) {
      this.entries.delete(key);
      this.entries.set(key, entry);
      this.newest = entry;
    }
    return entry?.value;
  }

  /** For a key that it lacks. A value larger than the whole budget is kept, alone. `release` is called when it goes. */
  add<Added extends Value>(key: Key, value: Added, bytes: number, release?: () => void): Added {
    this.dropDownTo(this.budgetBytes - bytes);
    this.newest = { value, bytes, release };
    this.entries.set(key, this.newest);
    this.heldBytes += bytes;
    return value;
  }

  clear(): void {
    this.dropDownTo(-1);
    this.newest = undefined;
  }

  private dropDownTo(mostBytes: number): void {
    for (const [key, { bytes, release }] of this.entries) {
      if (this.heldBytes <= mostBytes) return;
      this.entries.delete(key);
      this.heldBytes -= bytes;
      release?.();
    }
  }
}

/** This thread's decoded levels, and the sprites cut from them, of all projects. Any can be made again. */
export const textureCache = new BudgetedCache<object | string, unknown>(TEXTURE_BUDGET_BYTES);
