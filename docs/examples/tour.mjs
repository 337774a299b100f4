// A short tour on real text: the Universal Declaration of Human Rights. Run it with `npm start`.
import * as p from 'ponystring'
import { textOf } from '../../scripts/corpus.mjs'

const heading = title => console.log(`\n${title}\n${'─'.repeat(title.length)}`)
const show = (label, value) => console.log(`  ${p.padEndGraphemes(22)(label)}${value}`)
const titleOf = language => p.nfc(textOf(language).split('\n')[0])

heading('Normalize: one text, two spellings')
for (const language of ['fra', 'vie', 'ces', 'kor']) {
  const composed = titleOf(language)
  const decomposed = p.nfd(composed)
  show(`${composed.length} or ${decomposed.length} units`, composed)
}
const [typed, pasted] = [titleOf('vie'), p.nfd(titleOf('vie'))]
show('===', typed === pasted)
show('equalsCanonical', p.equalsCanonical(typed)(pasted))
show('stripAccents', p.stripAccents(pasted))
show('nfkc of ﬁ ① Ｗ', p.nfkc('ﬁ ① Ｗ'))

heading('Views: the same functions on a Uint16Array')
const units = p.nfc(p.toUnits(textOf('jpn')))
show('all of it, Japanese', `${units.length} units`)
show('nfc makes no copy', p.nfc(units) === units)

heading('The toolbox: curried, data last')
const firstWords = text => p.join(' ')(p.split(' ', 3)(p.trim(text)))
show('firstWords', firstWords(titleOf('rus')))
show('padStart', p.padStart(5, '0')('42'))
show('replace', p.replace(/(?<y>\d+)-(?<m>\d+)/, '$<m>/$<y>')('1948-12'))

heading('Text as readers see it')
const greeting = 'नमस्ते 👋🏽'
show(greeting, `${greeting.length} units, ${p.graphemeLength(greeting)} graphemes`)
show('truncate(8)', p.truncate(8)(titleOf('hin')))
show('toTitleCase', p.toTitleCase(titleOf('ell_polytonic')))
show('Turkish capitals', p.toLocaleUpperCase('tr')(titleOf('tur')))
const vietnamese = p.nfd(textOf('vie'))
const hits = p.findAll('QUYEN', { ignoreCase: true, ignoreAccents: true })(vietnamese)
const [{ start, end }] = hits
show(
  'findAll QUYEN',
  `${hits.length} hits; the first is "${vietnamese.slice(start, end)}", at ${start}`,
)

heading('Encodings')
const saved = p.encodeAs('utf-16le')(titleOf('kor'))
show('UTF-16 with no mark', p.decodeText(saved))
show('toBase64', p.toBase64(titleOf('cmn_hans')))
show('decodeEntities', p.decodeEntities('libert&eacute; &amp; &#xE9;galit&#233;'))

heading('Templates in which a value stays a value')
const name = '<R&D>'
show('html', p.html`<a href="/teams/${name}">${name}</a>`)
show('a script URL', p.html`<a href="${'javascript:alert(1)'}">`)
show('sql', p.sql`SELECT * FROM teams WHERE id IN (${[1, 2]})`.text)
