import { expect, test } from 'vitest'
import { isolated, megabytesKeptBy } from '../support/isolated.js'

/** Calls a tag on `head`, many copies of `piece`, and `tail`, in which each § is a hole. */
const fillLong = (library, tag, [head, piece, count, tail], kind) => {
  const literals = (head + piece.repeat(count) + tail).split('§')
  const template = Object.freeze(Object.assign(literals, { raw: literals }))
  const value = kind === 'json' ? library.json(1) : kind === 'array' ? [1, 2] : 'a'
  try {
    return Boolean(library[tag](template, ...literals.slice(1).map(() => value)))
  } catch (error) {
    if (!error.message.startsWith(`${tag}: `)) throw error
    return false
  }
}

test.each([
  ['a++ / 2;\n', true],
  ['a++ / 2; ', true],
  ['{} /a/.test(b)\n', true],
  ['(', true],
  // Readings that never agree on what is open, and RegExps that never close, are given up.
  ['{} /[(]/\n', false],
  ['a++ /[', false],
])('reading the slashes of %j both ways stays linear', async (piece, isAccepted) => {
  const args = ['html', ['<script>', piece, 100_000, '\nf(§)</script>'], 'json']
  expect(await isolated(fillLong, { args })).toBe(isAccepted)
})

test.each([
  ['html', ['<p>', `§${' '.repeat(200)}`, 50_000, '</p>'], 'text'],
  ['html', ['<script>[', `§,${' '.repeat(200)}`, 50_000, ']</script>'], 'json'],
  ['xml', ['<a>', `<b c="§">§<![CDATA[§]]></b>${' '.repeat(200)}`, 15_000, '</a>'], 'text'],
  ['sql', ['SELECT ', `f(§) -- ${'a'.repeat(100)}\n,`, 30_000, '1'], 'array'],
])('%s stays linear in the holes of %j', async (...args) =>
  expect(await isolated(fillLong, { args })).toBe(true),
)

test('long values stay linear', async () => {
  const lengths = await isolated(({ attributes, html, json, sql, sqlId, url, xml }) => {
    const query = new URLSearchParams({ a: 1 })
    const builders = [
      text => html`<a href="${text}">`,
      text => html`<a href="${text}${query}">`,
      text => html`<a href="//${text}a/">`,
      text => html`<a href="${text}${`/${text}`}">`,
      text => html`<a href="//${text.replace(/./g, 'a')}b.c.d.e">`,
      text => html`<img srcset="a${text}b">`,
      text => html`<img srcset="${`a${text}b`}">`,
      text => html`<p style="a: ${text}">`,
      text => html`<p ${attributes({ style: { font: text, transition: [text] } })}>`,
      text => html`<path fill="${text}">`,
      text => html`<script id="${text}">f(${json(1)})</script>`,
      text => url`mailto:${text}`,
      text => url`app://${[text, text]}:${text};${text}`,
      text => url`data:${text},${text}`,
      text => html`<a href="${`app://${text}`}${text}">`,
      text => xml`<a b="${text}">${text}<![CDATA[${text}]]></a>`,
      text => url`${text}//${text}:${text}`,
      text => url`https://${text}/`,
      text => url`https://[${text}]/`,
      text => url`file://${`/${text}`}`,
      text => url`https://a.example${`/${text}`}`,
      text => sql`${sqlId(text)} = ${[1]}`.text,
    ]
    return [...'?@.,;] (\\$a1!"', 'a.', '1:', 'type= '].flatMap(piece =>
      builders.map(build => {
        try {
          return String(build(piece.repeat(200_000))).length
        } catch (error) {
          if (!/^(?:html|url|sqlId): /.test(error.message)) throw error
          return 0
        }
      }),
    )
  })
  expect(lengths.filter(length => length >= 200_000).length).toBeGreaterThan(100)
})

test('a call site keeps no value alive, and a template that is gone keeps no plan', async () => {
  const kept = await megabytesKeptBy(library => {
    const { html, json, sqlWith } = library
    const tags = ['html', 'xml', 'sql', 'dedent', 'oneLine', 'codeBlock'].map(name => library[name])
    tags.push(sqlWith(), library.createTag(), library.dedent(html))
    const long = () => Buffer.alloc(2e7, 'a').toString()
    const site = tag => tag`a ${long().slice(0, 20)}`
    const script = () => html`<script>f(${json(long())})</script>`
    script()
    for (const tag of tags) {
      site(tag)
      const literals = [Buffer.alloc(4e6, 'a').toString()]
      tag(Object.freeze(Object.assign(literals, { raw: literals })))
    }
    return [tags, site, script]
  })
  expect(kept).toBeLessThan(3)
})
