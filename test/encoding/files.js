// Files as bytes, for the tests of decodeText.
import * as p from 'ponystring'

export const utf8 = text => Buffer.from(text)
export const little = text => Buffer.from(text, 'utf16le')
export const big = text => little(text).swap16()
export const latin1 = text => Buffer.from(text, 'latin1')
export const joined = (...parts) => Buffer.concat(parts)

/** The bytes in chunks, all in one buffer that is refilled, as a reader of files may do. */
export function* inChunks(bytes, size) {
  const buffer = new Uint8Array(size)
  for (let start = 0; start < bytes.length; start += size) {
    const chunk = bytes.subarray(start, start + size)
    buffer.set(chunk)
    yield buffer.subarray(0, chunk.length)
  }
}

export const decodeInChunks = (bytes, size, options) =>
  [...p.decodeChunks(undefined, options)(inChunks(bytes, size))].join('')

export const messageOf = call => {
  try {
    call()
  } catch (error) {
    return error.message
  }
}
