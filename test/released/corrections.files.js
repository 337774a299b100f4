const DECODERS = ['decodeTextWith', 'decodeChunks']

const latin1 = text => Uint8Array.from(Buffer.from(text, 'latin1'))

/** The file of a call of either decoder, with a character for each byte. */
const fileOf = ({ name, last: [input] }) =>
  [name === 'decodeChunks' ? input : [input]]
    .flat()
    .map(chunk => Buffer.from(chunk.buffer ?? chunk, chunk.byteOffset, chunk.byteLength))
    .map(bytes => bytes.toString('latin1'))
    .join('')

const UTF8 =
  '(?:[\\xC2-\\xDF]|[\\xE0-\\xEF][\\x80-\\xBF]|[\\xF0-\\xF4][\\x80-\\xBF]{2})[\\x80-\\xBF]'

/** Two characters of UTF-8 come before any other byte outside ASCII, or one and then 64 KiB of ASCII. */
const BEGINS_AS_UTF8 = new RegExp(
  `^[^\\x80-\\xFF]*${UTF8}(?:[^\\x80-\\xFF]*${UTF8}|[^\\x80-\\xFF]{65536})`,
)

export const corrections = [
  {
    title: 'Long names of archives',
    functions: ['safeFileName'],
    example: () => [[`${'a'.repeat(300)}.tar.gz`]],
    applies: ({ before, after }) =>
      Buffer.byteLength(before) > 200 &&
      /\.tar\.[^.]+$/i.test(after) &&
      before.endsWith(after.slice(after.lastIndexOf('.'))),
  },
  {
    title: 'Files with a fallback',
    functions: DECODERS,
    example: () => [
      [{ fallback: 'windows-1252' }],
      [latin1(`\xC3\xA9 ${'a,b\n'.repeat(20_000)}K\xF6ln\n`)],
    ],
    applies: difference =>
      difference.first.at(-1)?.fallback !== undefined &&
      (difference.after.threw === 'SyntaxError' || difference.first.at(-1).fatal === false) &&
      BEGINS_AS_UTF8.test(fileOf(difference)),
    loses: true,
  },
  {
    title: 'Files with a fallback',
    functions: [...DECODERS, 'decodeText'],
    example: () => [[{ fallback: 'windows-1252' }], [latin1(`${'ÄÖÜÉÈ\n'.repeat(40)}\n\0`)]],
    // Lines in a code page, with a NUL after the last one.
    applies: difference => /^[^\0]*[\x80-\xFF][^\0]*\n[^\0]+\0+$/.test(fileOf(difference)),
    loses: true,
  },
]
