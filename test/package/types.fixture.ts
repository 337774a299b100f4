// Compiled against the installed tarball by tarball.package.js. A wrong type is a compile error.
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import { concatAll } from 'fp-ts/lib/Monoid.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import type * as S from 'fp-ts/lib/string.js'
import * as p from 'ponystring'
import * as P from 'ponystring/fp'
import * as Str from 'ponystring/fp/string'
import { nfc } from 'ponystring/nfc'
import normalize, { nfd } from 'ponystring/normalize'
import trim from 'ponystring/trim'
import { html, type Html } from 'ponystring/tag'
import * as later from 'ponystring/unicode18'
import type { Units } from 'ponystring/units'

type Same<X, Y> = 0 extends 1 & X ? false : [X, Y] extends [Y, X] ? true : false
declare const typeOf: <X>(value: X) => {
  is: <Y>(...proof: Same<X, Y> extends true ? [] : [never]) => void
}
declare const units: Units
declare const either: string | Units
declare const stream: AsyncIterable<Uint8Array>

// @ts-expect-error The assertion itself can fail.
typeOf(nfc('a')).is<Units>()

typeOf(nfc('a')).is<string>()
typeOf(nfc(new Uint16Array(1))).is<Units>()
typeOf(nfc(either)).is<string | Units>()
typeOf(['a'].map(nfc)).is<string[]>()
declare const people: readonly { name: string; mail?: string; age: number }[]
type People = (typeof people)[number][]
typeOf(p.rankByQuery('a')(['a' as string])).is<string[]>()
typeOf(p.rankByQuery('a', { limit: 1 })([units])).is<Units[]>()
typeOf(pipe(['a'], p.rankByQuery('a'))).is<string[]>()
typeOf(pipe(['a'], Str.rankByQuery('a'))).is<string[]>()
typeOf(p.rankByQuery('a', { fields: (it: { name: string }) => it.name })(people)).is<People>()
typeOf(pipe(people, p.rankByQuery('a', { fields: it => [it.name, it.mail] }))).is<People>()
typeOf(pipe(people, Str.rankByQuery('a', { fields: it => it.name }))).is<People>()
// @ts-expect-error Records need fields.
p.rankByQuery('a')(people)
// @ts-expect-error A field is text or a number.
pipe(people, p.rankByQuery('a', { fields: it => it.age > 1 }))
typeOf(people.map(p.scoreByQuery('a', { fields: (it: { age: number }) => it.age }))).is<number[]>()
typeOf(['a'].map(p.scoreByQuery('a', { fuzzy: true }))).is<number[]>()
typeOf(p.excerptByQuery('a', 9)(units)).is<Units>()
typeOf(p.split(',')('a')).is<string[]>()
typeOf(p.split(/,/)(units)).is<Units[]>()
typeOf(p.chars(units)).is<Iterable<Units>>()
typeOf(p.lines(units)).is<Units[]>()
typeOf(p.join(units)(['a'])).is<Units>()
typeOf(p.at(0)('a')).is<string | undefined>()
typeOf(p.match(/a/)('a')).is<RegExpMatchArray | null>()
typeOf(p.match('a')(units)).is<RegExpMatchArray | null>()
typeOf(p.match({ [Symbol.match]: () => 1 })('a')).is<number>()
typeOf(p.matchAll(/a/g)('a')).is<Iterable<RegExpExecArray>>()
typeOf(p.normalizeChunks()([units])).is<Iterable<Units>>()
typeOf(pipe(stream, p.decodeChunks(), p.normalizeChunks())).is<AsyncIterable<string>>()
typeOf(p.dedent(html)`a${1}`).is<Html>()
typeOf(p.createTag({ result: p.length })`a`).is<number>()
p.replace(/(a)/, (_, capture) => capture.toUpperCase())
p.replace('a', (_: string, offset: number) => offset + 1)
p.replace({ [Symbol.replace]: (text: string, by: string) => by + text }, '!')

typeOf(trim(JSON.parse('""'))).is<string>()
typeOf(later.nfc(nfc(units))).is<later.Units>()
typeOf(normalize('NFC')(nfd('a'))).is<string>()
typeOf(new TextDecoder('utf-16le').decode(nfc(units))).is<string>()
typeOf(nfc(units).byteOffset + nfc(units).buffer.byteLength).is<number>()
nfc(units).slice().fill(0)
export const clean = <T extends p.TextLike>(text: T) => nfc(trim(text)) as p.Like<T>
declare const body: ReadableStream<Uint8Array>
typeOf(p.normalizeChunks()(p.decodeChunks()(body))).is<AsyncIterable<string>>()
typeOf(p.linesFromChunks(p.decodeChunks()(body))).is<AsyncIterable<string>>()
typeOf(p.linesFromChunks([units])).is<Iterable<Units>>()
typeOf(p.linesWith({ unicodeEnds: false })(units)).is<Units[]>()
typeOf(pipe([units], p.linesFromChunksWith({ unicodeEnds: false }))).is<Iterable<Units>>()
typeOf(pipe(body, p.decodeChunks(), Str.linesFromChunksWith())).is<AsyncIterable<string>>()
typeOf(p.linesFromChunks(JSON.parse('[]'))).is<AsyncIterable<string>>()
export const linesOf = <Chunks extends Iterable<string>>(chunks: Chunks): Iterable<string> =>
  p.linesFromChunks(chunks)
// @ts-expect-error The decimal mark is a point or a comma.
p.csvLine({ decimal: ';' })
typeOf([['a', 1, null]].map(p.csvLine())).is<string[]>()
typeOf(
  p.normalizeChunks()(body.pipeThrough(null as unknown as TransformStream<Uint8Array, string>)),
).is<AsyncIterable<string>>()

// @ts-expect-error Nor has a part of it.
units.subarray(1).set([0])
// @ts-expect-error A view cannot be assigned into.
units[0] = 1
// @ts-expect-error It has no mutators.
nfc(units).fill(0)
// @ts-expect-error Bytes are not text.
nfc(new Uint8Array(1))
// @ts-expect-error The form is in capitals.
p.normalize('nfc')
// @ts-expect-error A string is not a fragment.
export const fragment: Html = '<b>'

typeOf(pipe('a', p.trim, nfc, p.dedent, p.padStart(3), p.split(' '), A.map(p.capitalize))).is<
  string[]
>()
typeOf(pipe(units, p.trim, p.replace('a', 'b'), p.truncate(3))).is<Units>()
typeOf(flow(p.trim, nfc, p.toLowerCase)('a')).is<string>()
typeOf(pipe(['a'], A.uniq(P.EqCaseless), A.sort(P.OrdCanonical))).is<string[]>()
typeOf(pipe([units], A.uniq(P.UnitsEq), A.sort(P.UnitsOrd), concatAll(P.UnitsMonoid))).is<Units>()
typeOf(concatAll(P.HtmlMonoid)([html`a`])).is<Html>()
typeOf(pipe('a', P.at(0), O.map(nfc))).is<O.Option<string>>()
typeOf(
  pipe(
    'a',
    P.match(/a/),
    O.map(found => found[0]),
  ),
).is<O.Option<string>>()
typeOf(
  pipe(
    units,
    P.find('a'),
    O.map(({ end }) => end),
  ),
).is<O.Option<number>>()
typeOf(pipe('a', P.fromHex, E.chain(P.decodeText), E.chain(P.repeat(2)))).is<
  E.Either<Error, string>
>()

typeOf(
  pipe(
    'a',
    P.fromHex,
    E.mapLeft(error => error.offset),
  ),
).is<E.Either<number | undefined, p.Bytes>>()
typeOf(P.fromBase64With({ lastChunkHandling: 'strict' })(units)).is<
  E.Either<P.DataError, p.Bytes>
>()
export const dataError: P.DataError = new Error()
typeOf(pipe(units, p.replaceEach({ a: units }), p.identifierCase('dot'), p.splitN('.', 2))).is<
  Units[]
>()
typeOf(
  flow(
    Str.replaceEach(new Map([['a', 'b']])),
    Str.identifierCase('train'),
    Str.splitN('-', 2),
  )('a'),
).is<string[]>()
// @ts-expect-error There is no such style.
p.identifierCase('title')

export const dropIn: Omit<typeof S, 'default'> = P

export const dropInForStrings: Omit<typeof S, 'default'> = Str
typeOf(flow(p.trim<string>, parseFloat)('1')).is<number>()
typeOf(flow(Str.dedent, Str.nfc, Str.truncate(3), parseFloat)('1')).is<number>()
typeOf(Str.dedent(Str.html)`a${1}`).is<Html>()
typeOf(Str.dedent`a${1}`).is<string>()
typeOf(flow(Str.oneLine, Str.nfc, parseFloat)('1')).is<number>()
typeOf(Str.oneLine`a${1}`).is<string>()
typeOf(Str.passthru(['a', 'b'], 1)).is<string>()
typeOf(p.oneLine`a${1}`).is<string>()
typeOf(p.dedent(p.oneLine)`a${1}`).is<string>()
typeOf(p.oneLine(JSON.parse('[]'), 1)).is<string>()
typeOf(pipe('a', p.oneLine)).is<string>()
typeOf(pipe(p.toUnits('a'), text => p.oneLine(text))).is<Units>()
typeOf(p.oneLine(JSON.parse('[]'))).is<string>()
typeOf(['a'].map(p.oneLine)).is<string[]>()
typeOf(((tag = p.oneLine) => tag`a`)(p.codeBlock)).is<string>()
typeOf(((tag = p.passthru) => tag`a`)(p.codeBlock)).is<string>()
typeOf(((tag = Str.oneLine) => tag`a`)(Str.codeBlock)).is<string>()
typeOf((Math.random() ? p.dedent : p.oneLine)`a`).is<string>()
export const forwardsArguments = (...args: Parameters<typeof p.oneLine>): string =>
  p.oneLine(...args)
export const fromOneLine = (text: ReturnType<typeof p.oneLine>): string => text
typeOf(p.passthru(['a', p.toUnits('b')], 1)).is<string>()
typeOf([p.oneLine, p.dedent, p.passthru].map(tag => tag`a${1}`)).is<string[]>()
typeOf([Str.oneLine, Str.dedent].map(tag => tag`a${1}`)).is<string[]>()
// @ts-expect-error Only dedent takes a tag.
p.oneLine(html)
export const forwardsTemplate = <T extends TemplateStringsArray>(template: T): string =>
  p.oneLine(template)
typeOf(flow(Str.lines, Str.join(','), Str.at(0))('a')).is<O.Option<string>>()
typeOf(Str.closest(['on', 'off'] as const)('of')).is<O.Option<'on' | 'off'>>()
typeOf(pipe(stream, p.decodeChunks(), Str.normalizeChunks())).is<AsyncIterable<string>>()
export const options: Str.FindOptions = { loose: true }
// @ts-expect-error This path is for strings alone.
Str.trim(units)
typeOf(pipe('a b', Str.words, Str.toArray, RA.map(Str.capitalize))).is<readonly string[]>()
typeOf(P.toArray(p.graphemes(units))).is<readonly Units[]>()
