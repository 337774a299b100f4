import { COMMANDS } from './commands.js'
import { PLACES } from './places.js'
import { nameIfUnseen } from './unseen.js'

/** The library, in the edition that has loaded last, and that edition's option in the menu. */
let p
let edition

const html = (...template) => p.html(...template)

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

/** What can be ranked. An item is its fields, and `query` is the one to begin with. */
const LISTS = {
  commands: {
    items: COMMANDS.map(command => [command]),
    query: 'fmt',
    hint: 'Try “togterm”, “gb”, “clsall”, “kbd”, the initials “gtd” or the typo “setitngs”.',
  },
  places: {
    items: PLACES,
    query: 'san',
    hint: 'Try “京”, “lodz”, “αθη”, the initials “ny” and “USA”, or the typo “tokoy”.',
  },
}

/** More of these would bury the rest of the page. */
const MOST_CARDS = 48
const MOST_IN_CARD = 12
const MOST_ITEMS = 8
/** A browser takes seconds to lay out a long paste in every section, so they show this many code points. */
const MOST_SHOWN = 2000

const byId = id => document.getElementById(id)
const show = (id, fragment) => (byId(id).innerHTML = fragment)
const hex = digits => number => p.padStart(digits, '0')(p.toUpperCase(number.toString(16)))
const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
const pointsOf = text => Array.from(p.codePoints(text), point => `U+${hex(4)(point)}`).join(' ')
const beginningOf = text => p.sliceCodePoints(0, MOST_SHOWN)(text)

const column = char => html`<div>
  <span class="point">${pointsOf(char)}</span>
  <span class="unit">${Array.from(p.toUnits(char), hex(4)).join(' ')}</span>
  <span class="byte">${Array.from(p.encodeUtf8(char), hex(2)).join(' ')}</span>
</div>`

const glyph = grapheme => {
  const name = nameIfUnseen(grapheme)
  return name
    ? html`<div class="glyph unseen"><span>${name}</span></div>`
    : html`<div class="glyph">${grapheme}</div>`
}

const card = grapheme => {
  const shown = p.sliceCodePoints(0, MOST_IN_CARD)(grapheme)
  const more = p.codePointLength(grapheme) - MOST_IN_CARD
  return html`<li class="grapheme">
    ${glyph(shown)}
    <div class="points">${Array.from(p.chars(shown), column)}</div>
    ${more > 0 && html`<p class="note">and ${counted(more, 'more code point')}</p>`}
  </li>`
}

const anatomy = text => {
  const count = p.graphemeLength(text)
  return html`<p class="note">
      <b>${counted(count, 'grapheme')}</b> ·
      <b class="point">${counted(p.codePointLength(text), 'code point')}</b> ·
      <b class="unit">${counted(text.length, 'code unit')}</b> ·
      <b class="byte">${counted(p.utf8Length(text), 'UTF-8 byte')}</b>
    </p>
    <ol class="graphemes">${Array.from(p.graphemes(p.sliceGraphemes(0, MOST_CARDS)(text)), card)}</ol>
    <p id="limits" class="note">
      ${count > MOST_CARDS && `The first ${MOST_CARDS} graphemes are shown.`}
      ${beginningOf(text) !== text && `The sections below show the first ${counted(MOST_SHOWN, 'code point')}.`}
    </p>`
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

const hitsIn = name =>
  p.rankByQuery(byId('query').value, { fields: item => item, fuzzy: true })(LISTS[name].items)

const otherListThan = name => Object.keys(LISTS).find(other => other !== name)

/** Whether the query finds something in this list, and nothing in the other. */
const isOnlyIn = name => hitsIn(name).length > 0 && hitsIn(otherListThan(name)).length === 0

const rank = () => {
  const query = byId('query').value
  const name = byId('list').value
  const { items, hint } = LISTS[name]
  const ranked = hitsIn(name)
  const piecesOf = p.highlightQuery(query, { fuzzy: true })
  const row = item =>
    html`<li>${item.map(field => html`<bdi>${piecesOf(field).map(mark)}</bdi> `)}</li>`
  show('items', html`${ranked.slice(0, MOST_ITEMS).map(row)}`)
  const some = ranked.length > MOST_ITEMS ? `, and the first ${MOST_ITEMS} are shown` : ''
  const other = otherListThan(name)
  const elsewhere = isOnlyIn(other)
    ? ` The list of ${other} has ${counted(hitsIn(other).length, 'hit')}: choose it above.`
    : ''
  byId('ranked').textContent =
    `Found ${ranked.length} of ${items.length} ${name}${some}.${elsewhere}`
  byId('hint').textContent = hint
}

const verdictOf = (matches, all, marked) => {
  if (!matches) return 'The text does not match: a word of the query is missing.'
  // A query without a word matches every text.
  if (all === 0) return 'Type a word to search for.'
  const some = marked < all ? ` Only ${counted(marked, 'hit')} can be seen here.` : ''
  return `The text matches, with ${counted(all, 'hit')}.${some}`
}

const search = () => {
  const text = byId('text').value
  const query = byId('needle').value
  const options = { locale: byId('locale').value || undefined }
  const piecesOf = p.highlightQuery(query, options)
  const shown = piecesOf(beginningOf(text))
  show('matches', html`<div class="text" dir="auto">${shown.map(mark)}</div>`)

  const [all, marked] = [piecesOf(text), shown].map(
    pieces => pieces.filter(piece => piece.found).length,
  )
  byId('ranges').textContent = verdictOf(p.matchesQuery(query, options)(text), all, marked)
}

const shape = () => {
  const text = beginningOf(byId('text').value)
  const width = byId('width').valueAsNumber
  byId('slug').textContent = p.slugify(text)
  byId('columns').textContent = counted(width, 'column')
  byId('wrapped').textContent = p.wrap(width)(text)
}

const render = () => {
  show('anatomy', anatomy(byId('text').value))
  const text = beginningOf(byId('text').value)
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

/**
 * The browser goes to a linked section, or to where the reader was before Back, while the sections are
 * still empty. So this goes there again once they are filled, and from then on records the position.
 */
const keepPosition = () => {
  if (history.state) scrollTo(0, history.state.scrollY)
  else document.querySelector(':target')?.scrollIntoView()
  addEventListener('scrollend', () => history.replaceState({ scrollY }, ''))
}

/** Loads the edition that the menu shows. If that fails, the menu goes back to the one in use. */
const load = async () => {
  const [chosen] = byId('version').selectedOptions
  const library = await import(`../../dist/${chosen.value}.min.js`).catch(() => undefined)
  if (!chosen.selected) return
  byId('failure').textContent = library
    ? ''
    : `The edition “${chosen.text}” could not be loaded. Reload the page to try again.`
  const isFirst = !p
  if (library) [p, edition] = [library, chosen]
  if (!p) return
  edition.selected = true
  render()
  if (isFirst) keepPosition()
}

const onInput = (id, update) => byId(id).addEventListener('input', () => p && update())

for (const [name, [text, needle]] of Object.entries(SAMPLES)) {
  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    textContent: name,
  })
  button.addEventListener('click', () => {
    byId('text').value = text
    byId('needle').value = needle
    if (p) render()
  })
  byId('samples').append(button)
}

onInput('text', render)
onInput('needle', search)
onInput('options', search)
onInput('query', rank)
onInput('width', shape)
byId('list').addEventListener('change', () => {
  const name = byId('list').value
  // A reader who was sent to this list for a hit keeps the query.
  if (!p || !isOnlyIn(name)) byId('query').value = LISTS[name].query
  if (p) rank()
})
byId('version').addEventListener('change', load)

// After Back, a browser puts the user's text and choices into the boxes without an event. Default
// values leave those alone, and by `pageshow` they are all there.
;[byId('text').defaultValue, byId('needle').defaultValue] = SAMPLES.Café
byId('query').defaultValue = LISTS.commands.query
addEventListener('pageshow', load)
