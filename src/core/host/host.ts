/** The part of Node's Buffer that serves as a fast path. */
export interface HostBuffer extends Uint8Array {
  write(text: string, offset: number, encoding: string): number
  toString(encoding?: string): string
  /** These two are `write` and `toString` for UTF-16, without the time to look up its name. */
  ucs2Write(text: string, offset: number): number
  ucs2Slice(start: number, end: number): string
  indexOf(value: number | string, offset?: number, encoding?: string): number
}

export interface HostBufferClass {
  readonly prototype: Partial<HostBuffer>
  from(memory: ArrayBufferLike, offset: number, length: number): HostBuffer
  from(text: string, encoding: string): HostBuffer
  byteLength(text: string): number
  isEncoding(name: string): boolean
}

/** Optional primitives, none of which depends on Unicode's version. Each has a portable twin. */
interface Host {
  readonly Buffer?: HostBufferClass
  readonly TextEncoder?: new () => { encode(text: string): Uint8Array<ArrayBuffer> }
  readonly TextDecoder?: new (
    encoding: string,
    options: { fatal: boolean; ignoreBOM: boolean },
  ) => { decode(bytes: ArrayBufferView): string }
}

/** Read as properties of the global object, so that no bundler injects a polyfill for them. */
export const host = (): Host => (typeof globalThis === 'object' ? (globalThis as Host) : {})

let buffer: HostBufferClass | false | undefined

/** A lone surrogate and a byte-order mark come through, and the machine is little-endian. */
const keepsUnits = (Buffer: HostBufferClass): boolean =>
  Buffer.from(Uint16Array.of(0xfeff, 0xd800).buffer, 0, 4).ucs2Slice(0, 4) === '\uFEFF\uD800'

/** A native Buffer. Polyfills are slower than our own loops, and lack `ucs2Slice`. */
export const hostBuffer = (): HostBufferClass | false => {
  if (buffer === undefined) {
    const { Buffer } = host()
    buffer = Buffer && Buffer.prototype.ucs2Slice && keepsUnits(Buffer) ? Buffer : false
  }
  return buffer
}

/** The memory of a view as a Buffer, where the host has one. */
export const bufferOver = (view: ArrayBufferView): HostBuffer | false => {
  const Buffer = hostBuffer()
  return Buffer && Buffer.from(view.buffer, view.byteOffset, view.byteLength)
}
