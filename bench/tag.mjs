import { safeHtml } from 'common-tags'
import peerDedent from 'dedent'
import { html as honoHtml } from 'hono/html'
import { dedent, html, url } from 'ponystring'
import { flat, force, ratio, table } from './measure.mjs'
import { corpus } from './texts.mjs'

const words = corpus.eng.split(/\s+/)
const rows = Array.from({ length: 1000 }, (_, id) => ({
  id,
  slug: flat(words[id].replace(/\W/g, '')),
  link: flat(`https://example.com/words/${id}`),
  name: flat(`${words[id]} ${words[id + 1]}`),
  note: flat(`${words.slice(id, id + 6).join(' ')}${id % 5 ? '' : ' <b> & "more"'}`),
}))

const templates = {
  'text only': (tag, row) =>
    tag`<tr><td>${row.id}</td><td>${row.name}</td><td>${row.note}</td></tr>`,
  'with a class and a link': (tag, row) =>
    tag`<tr class="${row.id % 2 ? 'odd' : 'even'}"><td>${row.id}</td><td><a href="/words/${row.slug}">${row.name}</a></td><td>${row.note}</td></tr>`,
  'with a whole URL as a value': (tag, row) =>
    tag`<tr><td>${row.id}</td><td><a href="${row.link}">${row.name}</a></td><td>${row.note}</td></tr>`,
}

const nested = (tag, row) => () =>
  force(String(tag`<table>${rows.map(data => row(tag, data))}</table>`))
// safeHtml would escape its own rows again, so they are joined outside it.
const joined = row => () =>
  force(`<table>${rows.map(data => row(safeHtml, data)).join('')}</table>`)

const letter = tag => () =>
  force(tag`
    Dear ${rows[7].name},

      your order ${rows[7].id} has left
      the warehouse.
  `)

const api = new URL('https://example.com/v1/')
const { id, name, slug } = rows[7]
const encode = encodeURIComponent
/** Each URL as a template, and as the text that a program would hand to `new URL`. */
const urls = {
  'its host in the template': [
    () => url`https://example.com/users/${id}?q=${name}`,
    () => `https://example.com/users/${id}?q=${encode(name)}`,
  ],
  'a base': [() => url`${api}/users/${id}?q=${name}`, () => `${api}users/${id}?q=${encode(name)}`],
  'a host as a value': [
    () => url`https://${api.host}/users/${id}`,
    () => `https://${encode(api.host)}/users/${id}`,
  ],
  'mailto:': [
    () => url`mailto:${`${slug}@example.com`}?subject=${name}`,
    () => `mailto:${encode(slug)}@example.com?subject=${encode(name)}`,
  ],
}

table(
  "The peer's time over ours",
  ['Case', 'Ratio'],
  [
    ...Object.entries(templates).flatMap(([label, row]) => [
      [`1,000 rows, ${label}: common-tags' safeHtml`, ratio(joined(row), nested(html, row))],
      [`1,000 rows, ${label}: hono/html`, ratio(nested(honoHtml, row), nested(html, row))],
    ]),
    ['dedent on a repeated call site: dedent', ratio(letter(peerDedent), letter(dedent))],
    ...Object.entries(urls).map(([label, [ours, text]]) => [
      `url with ${label}: encodeURIComponent and new URL`,
      ratio(
        () => force(new URL(text()).href),
        () => force(ours()),
      ),
    ]),
  ],
)
