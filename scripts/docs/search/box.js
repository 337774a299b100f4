// Fills the search dialog of TypeDoc's theme, which opens it and handles its keys.
import { highlightQuery, html, rankByQuery } from 'ponystring/lite'

const MOST = 12
/** Words that say nothing here, if the query has others. */
const SMALL_WORDS = /(?<!\S)(?:a|an|do|how|i|in|the|to)(?=\s)|\s(?:string|text)s?\b/gi

const headOf = ({ title, tasks, summary }) => [title, ...tasks, summary]

/** First the exact name, then what a title, task or summary has as typed, and then what any text has in the singular. */
const hitsOf = (entries, query) => {
  const stems = query.replace(/(?<=\w{3})s\b/g, '')
  return new Set([
    ...entries.filter(({ title }) => title === query).slice(0, 1),
    ...rankByQuery(query, { fields: headOf })(entries),
    ...rankByQuery(stems, { fields: entry => [...headOf(entry), entry.text] })(entries),
  ])
}

const rowOf = (query, { title, place, url, summary }, index) => {
  const piecesOf = highlightQuery(query)
  const marked = line =>
    piecesOf(line).map(({ text, found }) => (found ? html`<mark>${text}</mark>` : text))
  return html`<li role="option" id="hit-${index}" aria-selected="false">
    <a tabindex="-1" href="${document.documentElement.dataset.base + url}"><span class="text">
      <b>${marked(title)}</b> <span class="parent">${place}</span>
      <small>${marked(summary)}</small>
    </span></a>
  </li>`
}

export const start = entries => {
  const [input, results, status] = ['input', 'results', 'status'].map(name =>
    document.getElementById(`tsd-search-${name}`),
  )
  const update = () => {
    const query = input.value.replace(SMALL_WORDS, '').trim()
    const hits = query ? [...hitsOf(entries, query)].slice(0, MOST) : []
    results.innerHTML = html`${hits.map((hit, index) => rowOf(query, hit, index))}`
    status.textContent = query && hits.length === 0 ? 'Nothing was found.' : ''
    input.setAttribute('aria-activedescendant', '')
  }
  input.addEventListener('input', update)
  update()
}
