import { capitalizeWith, toTitleCase, toTitleCaseWith } from 'ponystring'
import { expect, test } from 'vitest'
import { forAll, onBoth, textFrom } from '../support/text.js'

const withMinorWords = toTitleCaseWith({ minorWords: ['a', 'and', 'of', 'the', 'vs'] })

test.each([
  'Rivers: A History of the North. The Sequel',
  'Why? The Answer! And a Question‽ Of Course',
  'He Said “Stop.” The End of It',
  'What It Is Made of. The Sequel',
  'Rivers: (A History) of 1984. The End',
  'Mr. and Mrs. Smith vs. the World',
  'Acme Inc.: The Story',
  '2 Oz. of Gin and Mt. of Olives, Jan. and Feb. of 2020',
  'Warner Bros. and the Dept. of Justice',
  'Smith Et Al. and the Prof. of Law',
  'Wait... and See; the Rest, the End',
  'At 12:30 of the Day 3.5 and More',
])('minor words in %s', title => expect(onBoth(withMinorWords, title.toLowerCase())).toBe(title))

test.each([
  'Open File(s) (Now)',
  "Author(s)'s Owner(s)’s Child(ren)’ Day",
  '(Re)build the Colo(u)r of Child[ren]',
  'Café(s) Mp3(s) Student(inn)en',
  'Song(Live Version) 3(B) 東京(Tokyo) File(S',
  '(One)(Two) X()B',
])('brackets in %s', title => {
  for (const text of [title.toLowerCase(), title.toUpperCase()]) {
    expect(onBoth(withMinorWords, text)).toBe(title)
    expect(onBoth(toTitleCase, text)).toBe(title.replace('the', 'The').replace('of', 'Of'))
  }
})

test('keepCapitals leaves a word whose capital comes late, but not one that only lacks its first', () => {
  const options = { keepCapitals: true, minorWords: ['the'] }
  expect(
    onBoth(
      toTitleCaseWith(options),
      'iPhone, "macOS" e\u0301Bay d’Artagnan anti-NATO the U.S. the end',
    ),
  ).toBe('iPhone, "macOS" e\u0301Bay D’Artagnan Anti-NATO the U.S. the End')
  expect(onBoth(capitalizeWith({ keepCapitals: true }), '“iPhone case”')).toBe('“iPhone case”')
  expect(toTitleCase('my iPhone')).toBe('My Iphone')
})

test('only case changes, and a second pass changes nothing', () =>
  forAll(textFrom(['a', 'of', 'É', 'vs', '1', '𐐨', ...' ()[].:']), text => {
    const title = onBoth(withMinorWords, text)
    expect(title.toLowerCase()).toBe(text.toLowerCase())
    expect(withMinorWords(title)).toBe(title)
  }))
