import type { TextLike } from '../core/types.js'

/** Bytes as input: a typed array such as a `Uint8Array` or `Buffer`, a `DataView`, or an `ArrayBuffer`. */
export type BytesLike = ArrayBufferView | ArrayBufferLike

/** Bytes as output: a `Uint8Array` with its own `ArrayBuffer`. Written this way, the type works in every version of TypeScript. */
export type Bytes = ReturnType<typeof Uint8Array.of>

/** The encodings that have a byte order mark. */
export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be'

/**
 * The name of an encoding, in any letter case.
 *
 * | Name | Other labels and notes |
 * | --- | --- |
 * | `utf-8` | `utf8`, and WHATWG's other labels |
 * | `utf-16le`, `utf-16be`, `utf-32le`, `utf-32be` | `utf16le`, `ucs2`, and WHATWG's other labels |
 * | `utf-16`, `utf-32` | These follow a byte order mark, and are little-endian if there is none |
 * | `windows-1252` | `latin1` and `iso-8859-1`, as in browsers, WHATWG's other labels, and `latin-1` |
 * | `ascii` | `us-ascii`. Unlike in browsers, bytes above 127 are invalid |
 *
 * For reading, the legacy code pages of the host's `TextDecoder` work too, such as `shift_jis`. Besides
 * WHATWG's labels, `cp874`, `cp932`, `cp936`, `cp949` and `cp950` name Windows-874, Shift_JIS, GBK,
 * EUC-KR and Big5. Any other name throws a `RangeError`.
 */
export type Encoding = UnicodeEncoding | 'ascii' | 'windows-1252' | (string & Record<never, never>)

export interface EncodeOptions {
  /** Write a byte order mark first. */
  readonly bom?: boolean
}

export interface DecodeOptions {
  /** Throw a `SyntaxError` for malformed bytes, instead of replacing them with U+FFFD. */
  readonly fatal?: boolean
  /** Keep a leading byte order mark as U+FEFF. */
  readonly keepBom?: boolean
}

export interface DecodeTextOptions {
  /**
   * The encoding to use for a file that has no byte order mark and is not valid UTF-8. A wrong code
   * page garbles the text without an error. By default it is the code page that the file declares.
   */
  readonly fallback?: Encoding
}

export interface ToBase64Options {
  /** `'base64'`, the default, has `+` and `/`. The URL-safe `'base64url'` has `-` and `_` instead. */
  readonly alphabet?: 'base64' | 'base64url'
  /** Write no `=` at the end. */
  readonly omitPadding?: boolean
}

export interface FromBase64Options {
  /** `'base64'`, the default, has `+` and `/`. The URL-safe `'base64url'` has `-` and `_` instead. */
  readonly alphabet?: 'base64' | 'base64url'
  /** How the text may end, as `fromBase64With` describes. `'loose'` by default. */
  readonly lastChunkHandling?: 'loose' | 'strict' | 'stop-before-partial'
}

/** A cell of a CSV record. `null` and `undefined` make an empty one. */
export type CsvCell = TextLike | number | bigint | boolean | null | undefined

export interface CsvOptions {
  /** What stands between the cells. `','` by default. */
  readonly separator?: TextLike
  /** The decimal mark of cells that are numbers. `'.'` by default. Text is not changed. */
  readonly decimal?: '.' | ','
  /** Put an apostrophe before text that a spreadsheet would run as a formula. On by default. */
  readonly guard?: boolean
}

/** The contents of a data URL. */
export interface DataUrl {
  readonly mediaType: string
  readonly bytes: Bytes
}
