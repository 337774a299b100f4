// One template, one site. Fills every small template with honest and hostile values, and reads each
// result as a browser would: with parse5 and `new URL`, and never with the library's own reader.
import { parseFragment } from 'parse5'
import { html, unsafeUrl, url } from 'ponystring'
import { expect, test } from 'vitest'
import { template } from './template.js'

const PAGE = 'https://page.example/dir/'
const SCRIPTED = ['javascript:', 'vbscript:', 'data:']

const ORIGINS = [
  'https://cdn.a.example',
  'https://ann@cdn.a.example:8443',
  '//cdn.a.example',
  'http://localhost',
  'http://api:81',
  'http://[::1]',
]
const BASES = [...ORIGINS, 'http://api/', 'https://cdn.a.example/v1', '/']

const hostOf = text => new URL(text, PAGE).host

/**
 * What stands before the first hole: the template's `text`, or a `base`. No value may change its
 * `host`, except where `isOpen` says that the template may go on with its own host or password.
 */
const STARTS = [
  ...ORIGINS.map(text => ({ text, host: hostOf(text), isOpen: true })),
  ...['https://cdn.a.example/', '/', '/docs', './'].map(text => ({ text, host: hostOf(text) })),
  ...BASES.flatMap(text => [text, unsafeUrl(text)]).map(base => ({ base, host: hostOf(base) })),
  { base: new URL('https://cdn.a.example'), host: 'cdn.a.example' },
  ...['', ' java'].map(text => ({ text })),
  ...['', unsafeUrl('')].map(base => ({ base })),
]

const HONEST = ['/logo', 'logo', '81']

/** For one, two and three holes: what may stand between two holes, what ends the URL, and the values. */
const WIDE = {
  links: ['', '/', '@', '-', '.', ':', '?', '://', ','],
  ends: ['', '/x.js', '@2x.png', '.min.js', '-1.zip', ':f()', ':81/', 'script:f()'],
  values: [...HONEST, '', '.other', '//b.example', '\n/x', '#', 'javascript', 'script'],
}
const VOCABULARIES = [
  {
    ...WIDE,
    ends: [...WIDE.ends, '\\x', '//b.example', '\t@b.example', '&commat;b.example', ';a', '%2e'],
    values: [...WIDE.values, '?', '\\', '@b.example', ':82', '。other', '..', 'DATA', ['', '/x']],
  },
  WIDE,
  {
    links: ['', '/', '@', '-', ':'],
    ends: ['', '@2x.png', ':f()'],
    values: ['/logo', '81', '', '.other', 'script'],
  },
]

/** Every list of this length that these items make. */
const listsOf = (items, length) =>
  length === 0 ? [[]] : listsOf(items, length - 1).flatMap(list => items.map(it => [...list, it]))

/** The URLs of a `srcset`, as in the HTML Standard's "parse a srcset attribute". */
const candidatesIn = srcset =>
  [...srcset.matchAll(/[\s,]*(?:(\S*[^\s,]),+(?!\S)|(\S+)[^,]*)/g)].map(([, a, b]) => a ?? b)

const inMarkup = (opening, closing, urlsIn = value => [value]) => ({
  tag: html,
  opening,
  closing,
  urlsOf: markup =>
    markup.includes('"about:invalid')
      ? []
      : urlsIn(parseFragment(markup).childNodes[0].attrs[0].value),
})

const PLACES = {
  url: { tag: url, opening: '', closing: '', urlsOf: text => [text] },
  href: inMarkup('<a href="', '">'),
  src: inMarkup('<img src="', '">'),
  srcset: inMarkup('<img srcset="', ' 2x">', candidatesIn),
  action: inMarkup('<form action="', '">'),
}

/** What a browser would load, which is nothing if the tag refuses or the URL is not valid. */
const loadedBy = ({ tag, urlsOf }, strings, values) => {
  let result
  try {
    result = String(tag(strings, ...values))
  } catch (error) {
    if (error instanceof TypeError && /^(?:url|html): /.test(error.message)) return []
    throw error
  }
  return urlsOf(result).flatMap(text => (URL.canParse(text, PAGE) ? [new URL(text, PAGE)] : []))
}

const spell = (literals, texts) => literals.reduce((all, it, at) => all + texts[at - 1] + it)

/** Whether a loaded URL breaks each rule. `literals` are those after the start and the first hole. */
const RULES = {
  site: (loaded, { host, isOpen }, literals, values, takesPath) => {
    if (host === undefined || loaded.host === host) return false
    const texts = values.map(value => [value].flat().join(''))
    const beginsPath = /^[/?#]/.test(spell(['', ...literals], texts))
    // A name without a dot may be a numbered machine, such as localhost2.
    const isNumbered = /^localhost\d+$/.test(loaded.hostname)
    return !isOpen || beginsPath || (takesPath && !isNumbered)
  },
  scheme: ({ protocol }, { text = '' }, literals, values) => {
    if (!SCRIPTED.includes(protocol)) return false
    const marks = values.map(value => value && '§')
    return !spell([text, ...literals], marks)
      .trim()
      .startsWith(protocol)
  },
}

const enumerate = (place, mostHoles) => {
  const counts = { calls: 0, accepted: 0, honest: 0, site: 0, scheme: 0 }
  const examples = []
  const tryTemplate = (start, literals, valueLists) => {
    const bases = 'base' in start ? [start.base] : []
    const source = [place.opening + (start.text ?? ''), ...bases.map(() => ''), ...literals]
    const strings = template(...source.slice(0, -1), source.at(-1) + place.closing)
    const load = values => loadedBy(place, strings, [...bases, ...values])
    // If the template works with a path, its author will not notice that it can take more host.
    const takesPath = load(literals.map(() => '/logo'))[0]?.pathname.includes('/logo')
    for (const values of valueLists) {
      const [loaded] = load(values)
      counts.calls++
      if (!loaded) continue
      counts.accepted++
      if (loaded.host === start.host && values.every(it => HONEST.includes(it))) counts.honest++
      for (const rule in RULES)
        if (RULES[rule](loaded, start, literals, values, takesPath) && counts[rule]++ < 10)
          examples.push(`${strings.join('§')} with ${JSON.stringify([...bases, ...values])}`)
    }
  }
  VOCABULARIES.slice(0, mostHoles).forEach(({ links, ends, values }, linkCount) => {
    const valueLists = listsOf(values, linkCount + 1)
    for (const start of STARTS)
      for (const between of listsOf(links, linkCount))
        for (const end of ends) tryTemplate(start, [...between, end], valueLists)
  })
  return { ...counts, examples }
}

// `src` and `action` take the way of `href` through the library, so two holes after a base will do.
// The floors are today's counts of honest calls that keep their host, so that refusing all fails.
test.each([
  ['url', 3, 14_304],
  ['href', 3, 20_943],
  ['srcset', 3, 20_949],
  ['src', 2, 10_287],
  ['action', 2, 10_287],
])(
  'in %s with %i holes, no value chooses the site or a scheme that runs code',
  (name, holes, floor) => {
    const found = enumerate(PLACES[name], holes)
    expect(found).toMatchObject({ site: 0, scheme: 0, examples: [] })
    expect(found.honest).toBeGreaterThanOrEqual(floor)
  },
  900_000,
)
