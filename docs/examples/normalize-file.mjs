// Streams a text file to standard output as normalized UTF-8. Memory use does not grow with the
// file. A Unicode encoding or a declared one is detected, and any other can be named.
import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { decodeChunks, normalizeChunks } from 'ponystring'

const [file, form, encoding] = process.argv.slice(2)

if (!file) {
  console.error('Usage: node normalize-file.mjs FILE [NFC|NFD|NFKC|NFKD] [ENCODING]')
  process.exit(2)
}

try {
  const [decode, normalize] = [decodeChunks(encoding, { fatal: true }), normalizeChunks(form)]
  await pipeline(createReadStream(file), decode, normalize, process.stdout)
} catch (error) {
  // A reader such as `head` may close the pipe early.
  if (error.code === 'EPIPE') process.exit()
  console.error(`${file}: ${error.message}`)
  if (error.message.includes('legacy code page')) {
    const guess = error.message.includes('ISO-2022') ? 'iso-2022-jp' : 'windows-1252'
    console.error(
      `Name its encoding, as in:\n  node normalize-file.mjs ${file} ${form ?? 'NFC'} ${guess}`,
    )
  }
  process.exitCode = 1
}
