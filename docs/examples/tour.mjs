// A short tour on real text: the Universal Declaration of Human Rights. Run it with `npm start`.
import { inspect } from 'node:util'
import { pipe } from 'fp-ts/lib/function.js'
import * as p from 'ponystring'
import * as unicode18 from 'ponystring/unicode18'
import { textOf } from '../../test/support/corpus.js'

const heading = title => console.log(`\n${title}\n${'─'.repeat(title.length)}`)

/** Prints the source of a call, and what it gives. */
const show = call => {
  const source = p.collapseSpace(String(call).replace(/^\(\) =>|\bp\./g, ''))
  const result = call()
  const printed = inspect(p.isHtml(result) ? String(result) : result, { breakLength: Infinity })
  const isShort = p.displayWidth(source) < 46 && p.displayWidth(printed) < 48
  console.log(`  ${isShort ? p.padEndWidth(46)(source) : `${source}\n      `}→ ${printed}`)
}

const titleOf = language => p.nfc(textOf(language).split('\n')[0])
const [french, vietnamese, hindi, chinese, turkish] = ['fra', 'vie', 'hin', 'cmn_hans', 'tur'].map(
  titleOf,
)
const view = p.toUnits(' e\u0301 ')
const loose = { loose: true }
const fuzzy = { fuzzy: true }
const commands = ['Toggle Terminal', 'Go to Definition', 'Format Document']

heading('The string methods, as curried ponyfills')
show(() => p.codePointAt(0)('𠮷野家'))
show(() => ['7', '42'].map(p.padStart(3, '0')))
show(() => p.takeWhile(p.test(/\d/))('42px'))

heading('Normalize: one text, two spellings')
show(() => vietnamese)
show(() => [vietnamese.length, p.nfd(vietnamese).length])
show(() => p.equalsCanonical(vietnamese)(p.nfd(vietnamese)))
show(() => p.stripAccents(vietnamese))
show(() => p.nfkc('ﬁ ① Ｗ'))

heading('Views: the same functions on a Uint16Array')
show(() => view)
show(() => p.nfc(p.trim(view)))
show(() => p.trim(view).buffer === view.buffer)

heading('Pipes: the text comes last')
show(() => pipe(view, p.trim, p.nfc, p.toUpperCase, p.surround('«', '»'), p.fromUnits))

heading('Template tags, in which a value stays a value')
show(() => p.raw`one\n${2}`)
show(() => p.passthru`one\n${2}`)
show(() => p.html`<a href="/teams/${'R&D'}">${'<R&D>'}</a>`)
show(() => p.html`<a href="${'javascript:f()'}">`)
show(() => p.sql`WHERE id IN (${[1, 2]})`.text)

heading('Search as people type')
show(() => p.highlight("de l'homme", loose)(french))
show(() => p.findAll('QUYEN', loose)(textOf('vie')).length)
show(() => p.rankByQuery('togterm', fuzzy)(commands))
show(() => p.rankByQuery('termnal', fuzzy)(commands))
show(() => p.closest(['commit', 'checkout'])('comit'))
show(() => ['p10', 'é', 'P2'].sort(p.compareNatural))

heading('Everyday chores, in any script')
show(() => p.slugify(french))
show(() => p.toLocaleUpperCase('tr')(turkish))
show(() => p.truncateAtWord(14)(hindi))
show(() => p.graphemeLength('नमस्ते 👋🏽'))

heading('Text in columns')
show(() => [chinese, p.displayWidth(chinese)])
show(() => p.wrap(6)('你好世界，再见'))

heading('Files and encodings')
show(() => p.decodeText(p.encodeAs('utf-16le')(french)))
show(() => p.toBase64(chinese))
show(() => p.csvLine()([french, '=1+1']))
show(() => p.decodeEntities('libert&eacute;'))

heading('Unicode 15.1, or 18 by changing one import')
show(() => [...p.graphemes('ខ្មែរ')])
show(() => [...unicode18.graphemes('ខ្មែរ')])

console.log(
  '\nNext: `npm run playground` tries your own text, and docs/functions.md lists every function.',
)
