import * as root from '../../dist/ponystring.min.js'
import { PLACES } from './places.js'

const { html } = root

/** The library, in the edition that is chosen. */
let p = root

/** Each is a text and something to look for in it. */
const SAMPLES = {
  Café: ['Café or cafe\u0301? ﬁne 👩🏽‍🚀', 'fine CAFE'],
  Names: ['Pat O’Brien, Jean-Luc Müller, 555-0142', 'obrien jean luc 5550'],
  'Tiếng Việt': ['Tiếng Việt, Tie\u0302\u0301ng Vie\u0323\u0302t', 'viet'],
  한국어: ['한글 \u1112\u1161\u11AB\u1100\u1173\u11AF', '한글'],
  हिन्दी: ['सत्यमेव जयते', 'जय'],
  العربية: ['مَرْحَبًا بِالْعَالَم', 'مرحبا'],
  ខ្មែរ: ['ភាសាខ្មែរ', 'ខ្មែរ'],
  中文: ['人人生而自由，在尊严和权利上一律平等。', '自由'],
  Emoji: ['👩‍👩‍👧 👩 🇩🇪🇪🇸 ❤️', '👩'],
  Markup: ['javascript:alert("</script>")', 'script'],
}

/** More cards than this would bury the rest of the page. */
const MOST_SHOWN = 48
const MOST_PLACES = 8

const byId = id => document.getElementById(id)
const show = (id, fragment) => (byId(id).innerHTML = fragment)
const hex = digits => number => p.padStart(digits, '0')(p.toUpperCase(number.toString(16)))
const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`
const pointsOf = text => Array.from(p.codePoints(text), point => `U+${hex(4)(point)}`).join(' ')
const visible = p.replace(/[\0- ]/g, char =>
  char === ' ' ? '␣' : p.fromCodePoint(0x2400 + char.charCodeAt(0)),
)

const column = char => html`<div>
  <span class="point">${pointsOf(char)}</span>
  <span class="unit">${Array.from(p.toUnits(char), hex(4)).join(' ')}</span>
  <span class="byte">${Array.from(p.encodeUtf8(char), hex(2)).join(' ')}</span>
</div>`

const card = grapheme => html`<li class="grapheme">
  <div class="glyph">${visible(grapheme)}</div>
  <div class="points">${Array.from(p.chars(grapheme), column)}</div>
</li>`

const anatomy = text => {
  const count = p.graphemeLength(text)
  return html`<p class="note">
      <b>${counted(count, 'grapheme')}</b> ·
      <b class="point">${counted(p.codePointLength(text), 'code point')}</b> ·
      <b class="unit">${counted(text.length, 'code unit')}</b> ·
      <b class="byte">${counted(p.utf8Length(text), 'UTF-8 byte')}</b>
    </p>
    <ol class="graphemes">${Array.from(p.graphemes(p.sliceGraphemes(0, MOST_SHOWN)(text)), card)}</ol>
    ${count > MOST_SHOWN && html`<p class="note">The first ${MOST_SHOWN} are shown.</p>`}`
}

/** Graphemes, with neighbours joined where a form composes across them, as in ㄱㅏ. */
const piecesFor = (normalize, text) => {
  const pieces = []
  for (const grapheme of p.graphemes(text)) {
    const last = pieces.at(-1)
    const joins = last && normalize(last + grapheme) !== normalize(last) + normalize(grapheme)
    pieces.push(joins ? pieces.pop() + grapheme : grapheme)
  }
  return pieces
}

const formRow = (form, text) => {
  const normalize = p.normalize(form)
  const changes = new Set()
  const marked = piecesFor(normalize, text).map(piece => {
    const result = normalize(piece)
    if (result === piece) return piece
    changes.add(`${pointsOf(piece)} → ${pointsOf(result)}`)
    return html`<mark>${result}</mark>`
  })
  const summary = changes.size > 0 ? p.truncate(240)([...changes].join(', ')) : 'unchanged'
  return html`<div>
    <dt>${form}</dt>
    <dd>
      <div class="text" dir="auto">${marked}</div>
      <p class="note">${counted(normalize(text).length, 'code unit')} · <code>${summary}</code></p>
    </dd>
  </div>`
}

const HOLES = {
  '<p>${text}</p>': text => html`<p>${text}</p>`,
  '<img alt="${text}">': text => html`<img alt="${text}">`,
  '<a href="${text}">': text => html`<a href="${text}">`,
  '<a href="/?q=${text}">': text => html`<a href="/?q=${text}">`,
  '<script>${json(text)}</script>': text => html`<script>${p.json(text)}</script>`,
  '<p onclick="${text}">': text => html`<p onclick="${text}">`,
}

const holeRow = (source, build, text) => {
  let result
  try {
    result = html`<code class="text">${String(build(text))}</code>`
  } catch (error) {
    result = html`<span class="note">Refused: ${error.message}</span>`
  }
  return html`<div><dt><code>${source}</code></dt><dd>${result}</dd></div>`
}

const mark = ({ text, found }) => (found ? html`<mark>${text}</mark>` : text)

const rank = () => {
  const query = byId('place').value
  const ranked = p.rankByQuery(query, { fields: place => place })(PLACES)
  const piecesOf = p.highlightQuery(query)
  const row = place =>
    html`<li>${place.map(field => html`<bdi>${piecesOf(field).map(mark)}</bdi> `)}</li>`
  show('places', html`${ranked.slice(0, MOST_PLACES).map(row)}`)
  byId('ranked').textContent =
    `${ranked.length} of ${PLACES.length} places. Try 京, lodz, αθη or newyork.`
}

const search = () => {
  const text = byId('text').value
  const query = byId('needle').value
  const options = { locale: byId('locale').value || undefined }
  const pieces = p.highlightQuery(query, options)(text)
  show('matches', html`<div class="text" dir="auto">${pieces.map(mark)}</div>`)

  const hits = counted(pieces.filter(piece => piece.found).length, 'hit')
  byId('ranges').textContent = p.matchesQuery(query, options)(text)
    ? `The text matches, with ${hits}.`
    : 'The text does not match: a word of the query is missing.'
}

const shape = () => {
  const text = byId('text').value
  const width = byId('width').valueAsNumber
  byId('slug').textContent = p.slugifyWith({ maxLength: 120 })(text)
  byId('columns').textContent = counted(width, 'column')
  byId('wrapped').textContent = p.wrap(width)(text)
}

const render = () => {
  const text = byId('text').value
  show('anatomy', anatomy(text))
  show(
    'forms',
    html`<dl class="rows">${['NFC', 'NFD', 'NFKC', 'NFKD'].map(form => formRow(form, text))}</dl>`,
  )
  show(
    'markup',
    html`<dl class="rows wide">${Object.entries(HOLES).map(hole => holeRow(...hole, text))}</dl>`,
  )
  search()
  rank()
  shape()
}

const pick = name => {
  ;[byId('text').value, byId('needle').value] = SAMPLES[name]
  render()
}

show(
  'samples',
  html`${Object.keys(SAMPLES).map(name => html`<button type="button" value="${name}">${name}</button>`)}`,
)
byId('samples').addEventListener('click', ({ target }) => target.value && pick(target.value))
byId('text').addEventListener('input', render)
for (const id of ['needle', 'options']) byId(id).addEventListener('input', search)
byId('place').addEventListener('input', rank)
byId('width').addEventListener('input', shape)
byId('version').addEventListener('change', async ({ target }) => {
  p = await import(`../../dist/${target.value}.min.js`)
  render()
})
pick('Café')
