/** Keeps what was made for each key for as long as every frame asks for it. */
export class InUse<Key, Item> {
  private readonly items = new Map<Key, Item>();
  private readonly asked = new Set<Key>();

  constructor(
    private readonly create: (key: Key) => Item,
    private readonly dispose: (item: Item) => void,
  ) {}

  get(key: Key): Item {
    this.asked.add(key);
    if (!this.items.has(key)) this.items.set(key, this.create(key));
    return this.items.get(key)!;
  }

  /** Disposes of what was not asked for since the last call. */
  sweep(): void {
    for (const [key, item] of this.items) {
      if (this.asked.has(key)) continue;
      this.dispose(item);
      this.items.delete(key);
    }
    this.asked.clear();
  }
}
