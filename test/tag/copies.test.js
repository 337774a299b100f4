// Each function is bundled alone, as on a CDN, so that each has its own copy of the internals.
// The bundles come from the built package, so a quick run on the source leaves them out.
import { expect, test } from 'vitest'
import { bundleWithEsbuild } from '../../scripts/build/bundle.mjs'
import { isQuick } from '../support/text.js'

const alone = async name => {
  const code = await bundleWithEsbuild(name)
  return new Function(code.replace(/export\{([\w$]+) as \w+\};?\s*$/, ';return $1'))()
}
const copiesOf = names => Promise.all(names.split(' ').map(alone))

test.skipIf(isQuick)('html and url trust what other copies made', async () => {
  const [html, otherHtml, url, isHtml, dedent] = await copiesOf('html html url isHtml dedent')
  const [attributes, json, unsafeHtml, unsafeUrl] = await copiesOf(
    'attributes json unsafeHtml unsafeUrl',
  )
  const record = attributes({ src: unsafeUrl('/a?b&c'), style: { top: 0, font: '"A"' } })
  const page = dedent(
    html,
  )`${otherHtml`<i>`}${unsafeHtml('<b>')}<script ${record}>f(${json('<')})</script>`
  expect(String(page)).toBe(
    '<i><b><script src="/a?b&amp;c" style="top: 0; font: &quot;A&quot;">f("\\u003c")</script>',
  )
  expect(() => html`<script>'${json(1)}'</script>`).toThrow(/^html: at /)
  expect([isHtml(page), url`${unsafeUrl('/a')}/${'/'}`]).toEqual([true, '/a/%2F'])
})

test.skipIf(isQuick)(
  'xml trusts the fragments of other copies, and no fragment crosses between xml and html',
  async () => {
    const [xml, otherXml, html] = await copiesOf('xml xml html')
    expect(`${xml`${otherXml`<a/>`}${html`<b>`}`}`).toBe('<a/>&lt;b&gt;')
    expect(`${html`${xml`<a/>`}`}`).toBe('&lt;a/&gt;')
  },
)

test.skipIf(isQuick)('sql trusts what other copies made', async () => {
  const [sql, sqlWith, sqlId, sqlJoin, sqlValue, unsafeSql] = await copiesOf(
    'sql sqlWith sqlId sqlJoin sqlValue unsafeSql',
  )
  const list = sqlJoin(sql`, `)([sqlId('a'), sqlValue([1]), unsafeSql('b')])
  for (const tag of [sql, sqlWith({ lists: false })])
    expect(tag`f(${list})`).toEqual({ text: 'f("a", $1, b)', sql: 'f(`a`, ?, b)', values: [[1]] })
})
