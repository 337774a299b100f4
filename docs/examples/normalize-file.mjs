// Streams a text file, in whichever Unicode encoding it was saved, to standard output as
// normalized UTF-8. Memory use does not grow with the file.
import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { decodeChunks, normalizeChunks } from 'ponystring'

const [file, form, encoding] = process.argv.slice(2)

if (!file) {
  console.error('Usage: node normalize-file.mjs FILE [NFC|NFD|NFKC|NFKD] [ENCODING]')
  process.exit(2)
}

try {
  const steps = [decodeChunks(encoding, { fatal: true }), normalizeChunks(form)]
  await pipeline(createReadStream(file), ...steps, process.stdout)
} catch (error) {
  // A reader such as `head` may close the pipe early.
  if (error.code === 'EPIPE') process.exit()
  console.error(`${file}: ${error.message}`)
  if (error instanceof SyntaxError && !encoding) {
    console.error(
      'It may be in a legacy code page. If that is the Western European one, run:\n' +
        `  node normalize-file.mjs ${file} ${form ?? 'NFC'} windows-1252\n` +
        'For any other, save it as UTF-8 first, for instance with iconv -f CODEPAGE -t UTF-8.',
    )
  }
  process.exitCode = 1
}
