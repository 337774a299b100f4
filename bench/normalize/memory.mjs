// Prints the bytes that stay allocated after all forms have seen the text on standard input, and
// then after they have seen every code point. Run with --expose-gc.
import { readFileSync } from 'node:fs'
import { nfc, nfd, nfkc, nfkd } from 'ponystring'

const text = readFileSync(0, 'utf8')
const everything = Array.from({ length: 0x1100 }, (_, block) =>
  String.fromCodePoint(...Array.from({ length: 256 }, (_, i) => block * 256 + i)),
)

// Compiled code is not a table, so its bytecode and machine code are left out: only what typed
// arrays hold is counted here, and that is where the engine keeps everything it unpacks.
const used = () => {
  for (let pass = 0; pass < 3; pass++) globalThis.gc()
  return process.memoryUsage().arrayBuffers
}

const before = used()
const after = [text.match(/[^]{1,256}/gu), everything].map(pieces => {
  for (const form of [nfc, nfd, nfkc, nfkd]) pieces.forEach(form)
  return used() - before
})
console.log(JSON.stringify(after))
