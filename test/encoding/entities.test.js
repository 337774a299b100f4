import { characterEntities } from 'character-entities'
import { decodeHTML, decodeHTMLAttribute } from 'entities'
import escapeHtml from 'escape-html'
import he from 'he'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { markupOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom } from '../support/text.js'

test('every name decodes, and its prefixes and misspellings as in a browser', () => {
  for (const [name, value] of Object.entries(characterEntities)) {
    expect(onBoth(p.decodeEntities, `&${name};`)).toBe(value)
    const variants = `&${name} &${name}x; &${name.slice(0, -1)}; &${name}=`
    expect(p.decodeEntities(variants)).toBe(decodeHTML(variants))
    expect(p.decodeAttributeEntities(variants)).toBe(decodeHTMLAttribute(variants))
  }
})

test('random references decode as in entities', () => {
  const pieces = [
    '&',
    '&',
    '&#',
    '&#x',
    '&#X',
    ';',
    '=',
    'amp',
    'not',
    'in',
    'lt',
    '0',
    '38',
    '128',
    '9F',
    'D800',
    '110000',
    '9'.repeat(30),
    '\0',
    'é',
  ]
  forAll(textFrom(pieces, 8), input => {
    expect(onBoth(p.decodeEntities, input)).toBe(decodeHTML(input))
    expect(onBoth(p.decodeAttributeEntities, input)).toBe(decodeHTMLAttribute(input))
  })
})

test('escaping agrees with escape-html, and decoding undoes it', () =>
  forAll(textFrom([...'&<>"\'a;#\x80\x81é😀', '&amp;', '\uD800', 'x'.repeat(70)]), input => {
    expect(onBoth(p.escapeHtml, input)).toBe(escapeHtml(input))
    expect(p.decodeEntities(onBoth(p.encodeEntities, input))).toBe(input)
  }))

test.each(['fra', 'jpn', 'ccp'])('real markup in %s', language => {
  const markup = markupOf(language)
  expect(onBoth(p.escapeHtml, markup)).toBe(escapeHtml(markup))
  expect(onBoth(p.encodeEntities, markup)).toMatch(/^[\0-\x7f]+$/)
  expect(onBoth(p.decodeEntities, he.encode(markup, { useNamedReferences: true }))).toBe(markup)
})

test('unescapeHtml undoes escapeHtml, and reads no other name', () => {
  forAll(
    textFrom([...'<>&"\'a;#', '&amp;', '&#39;']),
    input => onBoth(p.unescapeHtml, p.escapeHtml(input)) === input,
  )
  expect(onBoth(p.unescapeHtml, '&apos;&#x1F680;&#153;&#0;|&copy;&copy=2&lt&#39&#;&LT;&')).toBe(
    "'🚀™\uFFFD|&copy;&copy=2&lt&#39&#;&LT;&",
  )
})
