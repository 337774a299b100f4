// An ordinary page, built with `html` from data that is anything but ordinary.
import { attributes, dedent, html, json } from 'ponystring'

const row = ({ id, name, homepage, share, colour }) => html`
      <tr id="member-${id}">
        <td><a href="/members/${id}?name=${name}">${name}</a></td>
        <td>${homepage && html`<a href="${homepage}" rel="nofollow">Homepage</a>`}</td>
        <td>
          <svg viewBox="0 0 100 8" role="img">
            <title>${share}% for ${name}</title>
            <rect width="${share}" height="8" style="fill: ${colour}" />
          </svg>
        </td>
      </tr>`

const page = ({ title, description, language, version, query, sorts, sort, members }) => dedent(
  html,
)`
  <!doctype html>
  <html lang="${language}">
    <head>
      <meta charset="utf-8">
      <title>${title}</title>
      <meta name="description" content="${description}">
      <link rel="canonical" href="${`https://example.com/${language}/members`}">
      <link rel="stylesheet" href="/assets/site.css?v=${version}">
      <script type="module" src="/assets/${version}/members.js"></script>
    </head>
    <body>
      <h1>${title}</h1>
      <form action="/${language}/members">
        <input name="q" value="${query}" ${attributes({ autofocus: !query })}>
        <select name="sort">
          ${sorts.map(name => html`<option ${attributes({ selected: name === sort })}>${name}</option>`)}
        </select>
        <textarea name="note">${description}</textarea>
      </form>
      <table>${members.map(row)}
      </table>
      <noscript><img src="/pixel?q=${query}" alt=""></noscript>
      <script type="application/json" id="members">${json(members)}</script>
    </body>
  </html>
`

const markup = page({
  title: 'Members & friends',
  description: 'Who is "in" </textarea>',
  language: 'en',
  version: '1.4.0',
  query: '"><script>alert(1)</script>',
  sorts: ['name', 'share'],
  sort: 'share',
  members: [
    { id: 1, name: 'R&D', homepage: 'https://example.com/?a=1&b=2', share: 62, colour: '#08f' },
    { id: 2, name: '</script>', homepage: 'javascript:alert(1)', share: 38, colour: 'teal' },
  ],
})

console.log(String(markup))
