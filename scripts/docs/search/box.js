// Fills the search dialog of TypeDoc's theme, which opens it and handles the arrow keys.
import { excerptByQuery, highlightQuery, html } from 'ponystring/lite'
import { answer } from './hits.js'

const MOST = 12
const EXCERPT_LENGTH = 130

const rowsOf = ({ hits, query }) => {
  const piecesOf = highlightQuery(query)
  const excerptOf = excerptByQuery(query, EXCERPT_LENGTH)
  const marked = line =>
    piecesOf(line).map(({ text, found }) => (found ? html`<mark>${text}</mark>` : text))
  const rowOf = ({ title, place, url, isGuide, summary, text }, index) =>
    html`<li role="option" id="hit-${index}" aria-selected="${String(index === 0)}">
      <a tabindex="-1" href="${document.documentElement.dataset.base + url}"><span class="text">
        <b>${marked(title)}</b> <span class="parent">${place}</span>
        <small>${marked(isGuide ? excerptOf(text) : summary)}</small>
      </span></a>
    </li>`
  return html`${hits.slice(0, MOST).map(rowOf)}`
}

const statusOf = count => {
  if (count === 0) return 'Nothing was found.'
  return count > MOST ? `The best ${MOST} of ${count} hits are shown.` : ''
}

export const start = entries => {
  const dialog = document.getElementById('tsd-search')
  const [input, results, status] = ['input', 'results', 'status'].map(name =>
    document.getElementById(`tsd-search-${name}`),
  )
  const update = () => {
    const found = answer(entries, input.value)
    results.innerHTML = rowsOf(found)
    results.scrollTop = 0
    status.textContent = input.value.trim() && statusOf(found.hits.length)
    input.setAttribute('aria-activedescendant', results.firstElementChild?.id ?? '')
  }
  input.addEventListener('input', update)
  // The theme forgets the selection when the caret moves, and then its Enter opens nothing. So Enter is
  // caught on its way to the box, and the theme never sees it.
  const onKey = event => {
    if (event.key !== 'Enter') return
    event.stopPropagation()
    const hit = results.querySelector('[aria-selected="true"]') ?? results.firstElementChild
    if (!event.isComposing) hit?.querySelector('a').click()
  }
  dialog.addEventListener('keydown', onKey, { capture: true })
  // A hit on this page loads nothing, so the dialog would stay over it. The theme tidies up on `cancel`.
  results.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
    if (target.closest('a') && !ctrlKey && !metaKey) dialog.dispatchEvent(new Event('cancel'))
  })
  update()
}
