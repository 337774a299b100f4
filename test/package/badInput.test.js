import * as p from 'ponystring'
import { expect, test } from 'vitest'

const takeAnything = ['isUnits', 'isHtml', 'stringOf', 'json', 'sqlValue']

/** Good arguments for the first call of each curried function. */
const firstCalls = {
  'at charAt charCodeAt codePointAt sliceCodePoints slice substring repeat padStart padEnd indent sliceGraphemes padStartGraphemes padEndGraphemes truncate truncateAtWord graphemeAt sliceWidth truncateWidth padStartWidth padEndWidth padWidth wrap pad':
    [1],
  'equals equalsCanonical equalsIgnoreCase includes startsWith endsWith indexOf lastIndexOf find findAll trimChars trimCharsStart trimCharsEnd stripPrefix stripSuffix ensurePrefix ensureSuffix splitOnce splitOnceLast highlight count editDistance concat split join search test match matchAll':
    ['a'],
  'normalize isNormalized compareNormalized normalizeChunks escapeJs decodeChunks createTag regex displayWidthWith decodeTextWith searchKey capitalizeWith toTitleCaseWith slugifyWith':
    [],
  'replace replaceAll replaceLiteral replaceFound': ['a', 'b'],
  'exec matchAt': [/a/, 0],
  'toLocaleLowerCase toLocaleUpperCase': ['tr'],
  'encodeAs decodeAs': ['utf-8'],
  sqlJoin: [p.sql`,`],
  closest: [['a']],
  withFlags: ['g'],
  toDataUrl: ['a/b'],
  convertRadix: [2, 3],
}

test.each(Object.keys(p).filter(name => !takeAnything.includes(name)))(
  '%s refuses a wrong type by name',
  name => {
    const args = Object.entries(firstCalls).find(([names]) => names.split(' ').includes(name))?.[1]
    for (const run of args ? [p[name], p[name](...args)] : [p[name]]) {
      for (const wrong of [null, true, Symbol('wrong')]) {
        expect(() => run(wrong, wrong)).toThrow(TypeError)
        expect(() => run(wrong, wrong)).toThrow(new RegExp(`^${name}: expected `))
      }
    }
  },
)

const predicates =
  'equals equalsCanonical equalsIgnoreCase includes startsWith endsWith test isNormalized'

test.each(predicates.split(' '))('%s refuses both texts in one call', name => {
  for (const text of ['guest', p.toUnits('guest')]) {
    expect(() => p[name]('NFC', text)).toThrow(
      new TypeError(`${name}: expected the text in a call of its own: ${name}(x)(text)`),
    )
  }
  expect(['NFC'].map(p[name]).map(holds => typeof holds('NFC'))).toEqual(['boolean'])
})
