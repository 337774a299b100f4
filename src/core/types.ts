/** The members of a `Uint16Array` that write to it, or hand out a view that can. */
type Writing = number | 'copyWithin' | 'fill' | 'reverse' | 'set' | 'sort' | 'subarray' | 'valueOf'

/**
 * A view: a read-only `Uint16Array` of UTF-16 code units. Any `Uint16Array` can be passed as one.
 *
 * The type lacks the methods that write, such as `set` and `fill`, and has all the other members of
 * a `Uint16Array`. Call `slice()` for a copy that you can write to. The types of Node's own functions
 * require a writable array: pass them that copy, or
 * `new DataView(view.buffer, view.byteOffset, view.byteLength)`, which copies nothing.
 *
 * A view may have an offset, or come from another realm such as an iframe. If its buffer is detached,
 * or has shrunk from under it, every function but `isUnits`, `length` and `isEmpty` throws a
 * `TypeError`. So does a lazy iterable or a replacer that is reading it at the time.
 */
export interface Units extends Omit<Uint16Array, Writing> {
  readonly [index: number]: number
  readonly length: number
  readonly [Symbol.toStringTag]: 'Uint16Array'
  /** A view of part of the same memory. */
  subarray(start?: number, end?: number): Units
}

/** Text: a string, or a view of UTF-16 code units. */
export type TextLike = string | Units

/** A type that takes both branches of `Like`, as the result of `JSON.parse` does, loses the second. */
type Typed<T> = [T] extends [string] ? never : unknown

/** `string` if `T` is a string, and `Units` if `T` is a view. A value of type `any` counts as a string. */
export type Like<T extends TextLike> = T extends string ? string : Units & Typed<T>

/** A web `ReadableStream`. Only `getReader` is used, so the stream need not be async iterable. */
export interface WebStream<Chunk> {
  getReader(): {
    read(): PromiseLike<{ done: false; value: Chunk } | { done: true }>
    cancel(): PromiseLike<void>
    releaseLock(): void
  }
}

/** `Then` if `T` is `any`. */
type IfAny<T, Then> = 0 extends 1 & T ? Then : unknown

/**
 * An async iterable of `Item` if `Source` is async, and an iterable of it otherwise. A source of type
 * `any` counts as async, since the types of Node's `pipeline` try each stage with one.
 */
export type IterableLike<Source, Item> = Source extends AsyncIterable<unknown> | WebStream<unknown>
  ? AsyncIterable<Item>
  : Iterable<Item> & IfAny<Source, AsyncIterable<Item>>

/** All that TypeScript knows of the source of a stage in Node's `pipeline`. */
type Unspecified = Iterable<TextLike> | AsyncIterable<TextLike> | WebStream<TextLike>

type IfUnspecified<Source, Then> = [Source, Unspecified] extends [Unspecified, Source]
  ? Then
  : unknown

type Yielded<Source> =
  Source extends AsyncIterable<infer Item>
    ? Item
    : Source extends Iterable<infer Item>
      ? Item
      : Source extends WebStream<infer Item>
        ? Item
        : never

/**
 * What an iterable, async iterable or stream yields. In Node's `pipeline`, TypeScript cannot see the
 * source of a stage, and its chunks count as strings. For views there, name the source's type, as in
 * `linesFromChunks<AsyncIterable<Units>>`.
 */
export type ItemOf<Source> = Yielded<Source> & IfUnspecified<Source, string>

/** A part of a text, from `start` up to but not including `end`. Both count code units. */
export interface TextRange {
  readonly start: number
  readonly end: number
}
