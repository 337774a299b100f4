import fc from 'fast-check'
import { escapeRegExp, regex } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { forAll, outcome, textFrom, view } from '../support/text.js'

describe('regex', () => {
  const text = textFrom([...'a1^$\\.*+?()[]{}|/-&!~ \n😀'], 5)

  test.each(['', 'u', 'v'])('text is literal under %j', flags =>
    forAll(text, fc.constantFrom(...'ab1^]-&\\'), (value, char) => {
      expect(regex(flags)`^${view(value)}{2}$`.test(value + value)).toBe(true)
      expect(regex(flags)`^${value}$`.test(char)).toBe(value === char)
      fc.pre(flags !== '' || !value.includes('😀'))
      expect(regex(flags)`^[${value}]$`.test(char)).toBe(value.includes(char))
      expect(regex(flags)`^[${value}^z]\[${value}$`.test(`${char}[${value}`)).toBe(
        `${value}^`.includes(char),
      )
    }),
  )

  test('text is escaped as by escapeRegExp', () =>
    forAll(
      fc.oneof(text, fc.string({ unit: 'binary' }), textFrom([...'a_é\u2028\t\ud83d-\ude00'])),
      value => {
        expect(regex()`${value}`.source).toBe(`(?:${escapeRegExp(value)})`)
      },
    ))

  test('classes nest under v', () =>
    expect(regex('v')`^[[a]${'b'}]${'cd'}+$`.test('bcdcd')).toBe(true))

  test('a RegExp is a group that keeps its meaning', () => {
    expect(regex()`^(x)\1${/(a|b)\1/}${/(?<c>c)(?:d)\1/}$`.test('xxbbcdc')).toBe(true)
    expect(() => regex()`${/a/i}`).toThrow(/^regex: .* i flag/)
    expect(() => regex()`[${/a/}]`).toThrow(TypeError)
  })

  test.each([
    [/[a&&b]/u, 'a&b'],
    [/[\w-]/u, 'a-b'],
    [/[\w-.]/, 'a-b.'],
    [/[+--]/, '-,'],
    [/b[^]+\[/, 'b.,['],
    [/[[a]/, 'a['],
    [/[^^\w]/, '&-.,['],
    [RegExp(String.raw`\[|[\"\_&]`), '&['],
    [/[[a-z]--b]/v, 'a'],
  ])('under v, %s finds %j', (inner, found) =>
    expect('a&-b.,[^'.match(regex('gv')`${inner}`).join('')).toBe(found),
  )

  test.each(['', 'u'])(
    'under v, a random class with the flags %j means what it does alone',
    flags => {
      const chars = [...'az0 !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~é\n\b', ...(flags && '😀😁😂')]
      const escapes = String.raw`\w \D \s \b \- \] \\ \^ \. \x2d \x41 \u0026 \cJ \0`.split(' ')
      const own = flags
        ? String.raw`\p{L} \P{Ll} \u{1F600} \ud83d\ude01`.split(' ')
        : String.raw`\" \_ \é \& \,`.split(' ')
      const plain = chars.filter(char => !'\\]0'.includes(char))
      const member = fc.oneof(
        fc.constantFrom(...plain),
        fc.constantFrom(...plain).map(char => char + char),
        fc.constantFrom(...escapes, ...own),
        fc.constant('-'),
      )
      const anyClass = fc
        .array(member, { minLength: 1, maxLength: 6 })
        .map(list => `[${list.join('')}a]`)
      forAll(anyClass, fc.boolean(), (withLetter, keepsLetter) => {
        const source = keepsLetter ? withLetter : withLetter.replace(/(?<!\[\^)a]$/, ']')
        fc.pre(!outcome(() => RegExp(source, flags)).threw)
        const alone = RegExp(source, flags)
        const embedded = regex('v')`(x)?${alone}`
        expect(chars.filter(char => embedded.test(char))).toEqual(
          chars.filter(char => alone.test(char)),
        )
      })
    },
  )

  test('with i and v, a negated property also leaves out the other case', () =>
    expect([regex('iu'), regex('iv')].map(tag => tag`${/\P{Ll}/iu}`.test('A'))).toEqual([
      true,
      false,
    ]))

  test('a number may be a count', () =>
    expect(regex('u')`a{${1},${2}}\{${3}\``.source).toBe('a{1,2}\\{(?:\\x33)`'))

  test('a count is any whole number, and no other', () => {
    expect(regex()`a{${'2'},${3n}}`.source).toBe('a{2,3}')
    expect(regex()`^{${'name'}}`.test('{name}')).toBe(true)
    for (const count of [-1, 1.5, NaN]) expect(() => regex()`a{${count}}`).toThrow(RangeError)
  })

  test('an astral character in a class needs the u flag', () =>
    expect(() => regex()`[${'😀'}]`).toThrow(/^regex: .* u flag/))

  test.each(['', 'u'])('an empty value makes no range under %j', flags => {
    for (const pattern of [
      regex(flags)`[a${''}-z]`,
      regex(flags)`[a-${''}z]`,
      regex(flags)`[a${''}-${'z'}]`,
    ])
      expect([...'amz-'].filter(char => pattern.test(char))).toEqual([...'az-'])
  })

  test('errors name the function', () => {
    for (const call of [() => regex('q'), () => regex()`(`, () => regex()`${null}`])
      expect(call).toThrow(/^regex: /)
  })
})

test('regex used as a tag says to call it first', () =>
  expect(() => regex`a${'b'}`).toThrow(/^regex: .*regex\(\)`/))
