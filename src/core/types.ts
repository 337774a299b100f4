/** The members of a `Uint16Array` that write to it, or hand out a view that can. */
type Writing = number | 'copyWithin' | 'fill' | 'reverse' | 'set' | 'sort' | 'subarray' | 'valueOf'

/**
 * A `Uint16Array` of UTF-16 code units, without its mutators. It has every other member, such as
 * `buffer`, `byteOffset` and `slice`, which gives a copy that may be written to.
 */
export interface Units extends Omit<Uint16Array, Writing> {
  readonly [index: number]: number
  readonly length: number
  readonly [Symbol.toStringTag]: 'Uint16Array'
  /** A view of part of the same memory. */
  subarray(start?: number, end?: number): Units
}

/** Text of either kind. */
export type TextLike = string | Units

/** A type that takes both branches of `Like`, as the result of `JSON.parse` does, loses the second. */
type Typed<T> = [T] extends [string] ? never : unknown

/** Text of the same kind as `T`. A value without a type counts as a string. */
export type Like<T extends TextLike> = T extends string ? string : Units & Typed<T>

/** What is needed of a web `ReadableStream`, which need not be async iterable. */
export interface WebStream<Chunk> {
  getReader(): {
    read(): PromiseLike<{ done: false; value: Chunk } | { done: true }>
    cancel(): PromiseLike<void>
    releaseLock(): void
  }
}

/** An async iterable of `Item` if `Source` is async, and an iterable of it otherwise. */
export type IterableLike<Source, Item> = Source extends AsyncIterable<unknown> | WebStream<unknown>
  ? AsyncIterable<Item>
  : Iterable<Item>

/** What an iterable, async iterable or stream yields. */
export type ItemOf<Source> =
  Source extends AsyncIterable<infer Item>
    ? Item
    : Source extends Iterable<infer Item>
      ? Item
      : Source extends WebStream<infer Item>
        ? Item
        : never

/** Where something lies in a text, in code units. */
export interface TextRange {
  readonly start: number
  readonly end: number
}
