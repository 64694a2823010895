/** The array itself if it holds `length` numbers, or else a copy with room to spare. */
export function grownFloats(array: Float64Array, length: number): Float64Array {
  if (length <= array.length) return array;
  const grown = new Float64Array(2 * length);
  grown.set(array);
  return grown;
}

/** The same, for indices. */
export function grownInts(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const grown = new Int32Array(2 * length);
  grown.set(array);
  return grown;
}

/** In bytes. A block has room for about 16 more arrays like the one that opened it, within these limits. */
const SMALLEST_BLOCK = 2048;
const LARGEST_BLOCK = 65_536;

/** Cuts zeroed arrays from shared blocks: a buffer for each would be most of a small load's time. */
export class Arena {
  private block = new ArrayBuffer(0);
  private used = 0;

  floats(length: number): Float64Array {
    const offset = this.take(8 * length);
    return new Float64Array(this.block, offset, length);
  }

  ints(length: number): Int32Array {
    const offset = this.take(8 * Math.ceil(length / 2));
    return new Int32Array(this.block, offset, length);
  }

  private take(bytes: number): number {
    if (this.used + bytes > this.block.byteLength) {
      const shared = Math.min(SMALLEST_BLOCK + 16 * bytes, LARGEST_BLOCK);
      this.block = new ArrayBuffer(Math.max(bytes, shared));
      this.used = 0;
    }
    this.used += bytes;
    return this.used - bytes;
  }
}
