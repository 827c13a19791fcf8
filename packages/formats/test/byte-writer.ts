const utf8 = new TextEncoder();

/** A growing little-endian buffer. */
export class ByteWriter {
  private data = new Uint8Array(256);
  length = 0;

  bytes(bytes: ArrayLike<number>): this {
    if (this.length + bytes.length > this.data.length) {
      const grown = new Uint8Array(2 * (this.length + bytes.length));
      grown.set(this.data);
      this.data = grown;
    }
    this.data.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  u8(...values: number[]): this {
    return this.bytes(values);
  }

  u16(...values: number[]): this {
    for (const value of values) this.u8(value, value >> 8);
    return this;
  }

  /** Signed values too. */
  u32(...values: number[]): this {
    return this.u16(...values.flatMap((value) => [value, value >> 16]));
  }

  f32(...values: number[]): this {
    return this.u32(...new Uint32Array(Float32Array.from(values).buffer));
  }

  varint(value: number): this {
    return value < 0x80 ? this.u8(value) : this.u8(value | 0x80).varint(value >>> 7);
  }

  text(text: string): this {
    return this.bytes(utf8.encode(text));
  }

  string(text: string): this {
    return this.text(text).u8(0);
  }

  /** Leaves room for an offset. The function it returns points that at whatever is written next. */
  pointer(): () => void {
    const at = this.length;
    this.u32(0);
    return () => new DataView(this.data.buffer).setUint32(at, this.length, true);
  }

  finish(): Uint8Array {
    return this.data.slice(0, this.length);
  }
}
