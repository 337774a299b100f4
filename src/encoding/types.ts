/** Any view of bytes, or the buffer itself. */
export type BytesLike = ArrayBufferView | ArrayBufferLike

/** A `Uint8Array` on an `ArrayBuffer` of its own, spelled so that every TypeScript version agrees. */
export type Bytes = ReturnType<typeof Uint8Array.of>

/** The encodings that have a byte-order mark. */
export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be'

/** The name of an encoding, or another of its labels, such as `utf8` or `latin1`, in any letter case. */
export type Encoding = UnicodeEncoding | 'ascii' | 'windows-1252' | (string & Record<never, never>)

export interface EncodeOptions {
  /** Write a byte-order mark first. */
  readonly bom?: boolean
}

export interface DecodeOptions {
  /** Throw a `SyntaxError` on malformed bytes instead of giving U+FFFD. */
  readonly fatal?: boolean
  /** Keep a leading byte-order mark as U+FEFF. */
  readonly keepBom?: boolean
}

export interface DecodeTextOptions {
  /** The encoding of text that has no byte-order mark and is not UTF-8. */
  readonly fallback?: Encoding
}

export interface DataUrl {
  readonly mediaType: string
  readonly bytes: Bytes
}
