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

test.each([
  ['J.R.R. TOLKIEN', 'J.R.R. Tolkien'],
  ['THE U.S.A AND THE U.K.', 'The U.S.A and the U.K.'],
  ['ANN LEE, PH.D.', 'Ann Lee, Ph.D.'],
  ['А.С. ПУШКИН, E\u0301.E\u0301. 𐐀.𐐀.', 'А.С. Пушкин, E\u0301.E\u0301. 𐐀.𐐀.'],
  ['JOHN A. SMITH', 'John A. Smith'],
  ['j.r.r. at 9 a.m.', 'J.r.r. At 9 A.m.'],
  ['MAIN.C AND A.COM', 'Main.c and A.com'],
])('single letters with dots keep their capitals in %s', (text, title) => {
  expect(onBoth(withMinorWords, text)).toBe(title)
  expect(onBoth(toTitleCase, text)).toBe(title.replace('and', 'And').replace('the', 'The'))
})

test('a listed abbreviation is a minor word, and no initial', () =>
  expect(toTitleCaseWith({ minorWords: ['v', 'e.g'] })('ROE V. WADE, E.G. NOW')).toBe(
    'Roe v. Wade, e.g. Now',
  ))

test.each([
  'See https://a.example/foo-bar?q=a&b#the-end Now',
  'https://a.example/a and (ftp://b.example/b) of <git+ssh://c.example/c>',
  'See www.a.example/foo—Now, Or github.com/a/b',
  'Write To jean-luc.o+tag@my-host.example, "josé@été.example" Or mailto:me?subject=hi',
  'See https://a.example/a. The End',
  'Either/Or, Node.js/Deno, Live@Wembley, @Home, Amazon.com',
])('keepCapitals leaves the addresses in %s', title => {
  const keeping = toTitleCaseWith({ keepCapitals: true, minorWords: ['and', 'of', 'the'] })
  expect(onBoth(keeping, title.toLowerCase())).toBe(title)
})

test('only case changes, and a second pass changes nothing', () =>
  forAll(textFrom(['a', 'of', 'É', 'vs', '1', '𐐨', ...' ()[].:']), text => {
    const title = onBoth(withMinorWords, text)
    expect(title.toLowerCase()).toBe(text.toLowerCase())
    expect(withMinorWords(title)).toBe(title)
  }))
