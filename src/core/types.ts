/** A `Uint16Array` of UTF-16 code units, without its mutators. */
export interface Units extends Iterable<number> {
  readonly [index: number]: number
  readonly length: number
  readonly [Symbol.toStringTag]: 'Uint16Array'
  /** A view of part of the same memory. */
  subarray(start?: number, end?: number): Units
}

/** Text of either kind. */
export type TextLike = string | Units

/** Text of the same kind as `T`. */
export type Like<T extends TextLike> = T extends string ? string : Units

/** An async iterable of `Item` if `Source` is async, and an iterable of it otherwise. */
export type IterableLike<Source, Item> =
  Source extends AsyncIterable<unknown> ? AsyncIterable<Item> : Iterable<Item>

/** What an iterable or async iterable yields. */
export type ItemOf<Source> =
  Source extends AsyncIterable<infer Item>
    ? Item
    : Source extends Iterable<infer Item>
      ? Item
      : never
