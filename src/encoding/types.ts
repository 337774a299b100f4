/** Bytes as input: a typed array such as a `Uint8Array` or `Buffer`, a `DataView`, or an `ArrayBuffer`. */
export type BytesLike = ArrayBufferView | ArrayBufferLike

/** Bytes as output: a `Uint8Array` with its own `ArrayBuffer`. Written this way, the type works in every version of TypeScript. */
export type Bytes = ReturnType<typeof Uint8Array.of>

/** The encodings that have a byte order mark. */
export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be'

/** The name of an encoding. Other labels such as `utf8` and `latin1` work too, in any letter case. */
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
  /** The encoding to use for a file that has no byte order mark and is not valid UTF-8. */
  readonly fallback?: Encoding
}

/** The contents of a data URL. */
export interface DataUrl {
  readonly mediaType: string
  readonly bytes: Bytes
}
