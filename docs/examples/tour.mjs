// A short tour on real text: the Universal Declaration of Human Rights. Run it with `npm start`.
import * as p from 'ponystring'
import { textOf } from '../../scripts/corpus.mjs'

const heading = title => console.log(`\n${title}\n${'─'.repeat(title.length)}`)
const show = (label, value) => console.log(`  ${label.padEnd(22)}${value}`)
const titleOf = language => p.nfc(textOf(language).split('\n')[0])

heading('Normalize: one text, two spellings')
for (const language of ['fra', 'vie', 'ell_polytonic', 'kor']) {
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
