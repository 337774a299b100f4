// The host's UTF-8 functions, each tried once before it is trusted.

import { host, hostBuffer, type HostBufferClass } from './host.js'
import { passes } from './trial.js'

type Decode = (bytes: Uint8Array, fatal: boolean) => string
type Encode = (string: string) => Uint8Array<ArrayBuffer>

/** What hosts mistake: lone surrogates of both sorts, around a pair. */
const SURROGATES = '\uDC00\uD83D\uDE00\uD800'
const SURROGATE_BYTES = '239,191,189,240,159,152,128,239,191,189'

/** GJS drops a mark that it is told to keep, and polyfills garble or accept what is malformed. */
const isSoundDecoder = (decode: Decode): boolean => {
  // After a byte that is not in the view: a mark, a NUL, an overlong form, a surrogate, a cut end.
  const bytes = Uint8Array.of(
    1,
    0xef,
    0xbb,
    0xbf,
    0,
    0xc0,
    0x80,
    0xed,
    0xa0,
    0x80,
    0xf0,
    0x9f,
    0x8c,
  ).subarray(1)
  return (
    decode(bytes, false) === '\uFEFF\0\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD' &&
    decode(bytes.subarray(0, 4), true) === '\uFEFF\0' &&
    !passes(() => typeof decode(bytes, true) === 'string')
  )
}

let decoder: Decode | false | undefined

/** Keeps a leading U+FEFF. With `fatal`, it throws on malformed bytes. */
export const hostDecoder = (): Decode | false => {
  if (decoder === undefined) {
    const Decoder = host().TextDecoder
    const decode: Decode | undefined =
      Decoder && ((bytes, fatal) => new Decoder('utf-8', { fatal, ignoreBOM: true }).decode(bytes))
    decoder = !!decode && passes(() => isSoundDecoder(decode)) && decode
  }
  return decoder
}

/** In jsdom the result is an array of another realm, which `instanceof` would not know. */
const isSoundEncoder = (encode: Encode): boolean => {
  const bytes = encode(`\0${SURROGATES}`)
  return (
    Object.getPrototypeOf(bytes) === Uint8Array.prototype &&
    bytes.buffer.byteLength === bytes.length &&
    bytes.join() === `0,${SURROGATE_BYTES}`
  )
}

let encoder: Encode | false | undefined

export const hostEncoder = (): Encode | false => {
  if (encoder === undefined) {
    const Encoder = host().TextEncoder
    const encode: Encode | undefined = Encoder && (string => new Encoder().encode(string))
    encoder = !!encode && passes(() => isSoundEncoder(encode)) && encode
  }
  return encoder
}

let isSoundBuffer: boolean | undefined

/** A Buffer that counts and writes the UTF-8 of a string as TextEncoder does. */
export const hostUtf8Buffer = (): HostBufferClass | false => {
  const Buffer = hostBuffer()
  if (!Buffer) return false
  isSoundBuffer ??=
    Buffer.byteLength(SURROGATES) === 10 &&
    Buffer.from(SURROGATES, 'utf8').join() === SURROGATE_BYTES
  return isSoundBuffer && Buffer
}
