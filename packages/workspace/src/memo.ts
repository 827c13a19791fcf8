/** Results kept from one load to the next. One that a whole load has no use for is forgotten. */
export class Memo<Value> {
  private current = new Map<string, Value>();
  private previous = new Map<string, Value>();

  get(key: string, isValid: (kept: Value) => boolean, compute: () => Value): Value {
    const kept = this.current.get(key) ?? this.previous.get(key);
    const value = kept !== undefined && isValid(kept) ? kept : compute();
    this.current.set(key, value);
    return value;
  }

  startLoad(): void {
    this.previous = this.current;
    this.current = new Map();
  }
}
