// Input for the Base64 functions that take options.
import fc from 'fast-check'
import { textFrom } from '../support/text.js'

export const ALPHABETS = ['base64', 'base64url']
export const HANDLINGS = ['loose', 'strict', 'stop-before-partial']

/** On both sides of the length from which a Buffer decodes. */
export const bytes = fc.uint8Array({ maxLength: 120, size: 'max' })

const piece = fc.constantFrom(...'AQRz9+/-_=== \n\f\v\0\xA0\xC1\u0141', '')
const ending = textFrom([...'AAQRE== \n'], 5)

/** Text in an alphabet: whole, cut short, with another end, or with a fault somewhere. */
export const damaged = alphabet => {
  const whole = bytes.map(data => {
    const encoded = Buffer.from(data).toString('base64')
    return alphabet === 'base64' ? encoded : encoded.replaceAll('+', '-').replaceAll('/', '_')
  })
  const ended = fc
    .tuple(whole, fc.nat(4), ending)
    .map(([text, cut, end]) => text.slice(0, text.length - cut) + end)
  const faulty = fc
    .tuple(fc.oneof(whole, ended), fc.nat(160), piece, fc.nat(1))
    .map(([text, at, junk, cut]) => text.slice(0, at) + junk + text.slice(at + cut))
  return fc.oneof(whole, ending, ended, ended, faulty)
}
