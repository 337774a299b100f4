import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { forAll, onBoth, textFrom } from '../support/text.js'
import { rowsOf } from './terminal.js'

test.each([
  ['colours', 'a\x1B[1;38:2::1:2:3mb\x9B2Kc', 'abc'],
  ['a title and an image', 'a\x1B]0;title\x07b\x1BPq#0\x1B\\c\x1B7', 'abc'],
  ['each kind of string', 'a\x90x\x9C\x98x\x9C\x9Dx\x9C\x9Ex\x9C\x9Fx\x9Cb', 'ab'],
  ['the title of screen and tmux', 'a\x1Bkmake\x07 東\x1B\\b\x1Bk\x1B\\', 'ab'],
  ['that title, cancelled', 'a\x1Bkmake\x1B[1mb', 'ab'],
  ['that title, never ended', 'a\x1Bkb', 'ab'],
  ['SO and SI', 'a\x0E\x1B[m\x0Fb', 'ab'],
  ['a line end in a string', 'a\x1B]0;one\ntwo\x07b', 'ab'],
  ['BEL outside an OSC', 'a\x1BP1$rx\x07y\x1B\\b', 'ab'],
  ['a cancelled string', 'a\x1B]0;x\x1B[31mb\x1B]0;x\x9B1mc\x1B]x\x18d\x1B_x\x1Ae', 'abcde'],
  ['passthrough', 'a\x1BPtmux;\x1B\x1B]52;c;eA\x07\x1B\x1B_x\x1B\x1B\\y\x1B\\b', 'ab'],
  ['a doubled ESC elsewhere', 'a\x1BPq\x1B\x1B7b', 'ab'],
  ['an ESC before an escape', 'a\x1B\x1B[m[31mb', 'a[31mb'],
  ['an unfinished sequence', 'a\x1B[31\nb\x1B[1', 'a\nb'],
  ['a string that never ends', 'a\x1B]8;;b\nc', 'a]8;;b\nc'],
  ['quotes in mojibake', 'â\x80\x9D said â\x80\x9C', 'â\x80 said â\x80\x9C'],
])('stripAnsi of %s', (_, text, expected) => expect(onBoth(p.stripAnsi, text)).toBe(expected))

test('the title of screen and tmux is neither counted nor cut', () => {
  const title = '\x1Bknpm run\tbuild\x1B\\'
  expect(onBoth(p.displayWidth, `${title}ok`)).toBe(2)
  expect(onBoth(p.wrap(2), `${title}ab cd`)).toBe(`${title}ab\ncd`)
  expect(onBoth(p.truncateWidth(3), `${title}abcd`)).toBe(`${title}ab…`)
  expect(onBoth(p.sliceWidth(0, 1), `${title}ab`)).toBe(`${title}a`)
  expect(onBoth(p.padEndWidth(3), `${title}ab`)).toBe(`${title}ab `)
})

test('stripping neither leaves nor creates an escape', () =>
  forAll(
    textFrom([
      ...'\x1B\x1B\x1B[]P\\(1;ma\n\x07\x0E\x0F\x18\x80\x90\x98\x9B\x9C\x9D\x9E\x9F',
      'tmux;',
      'k',
    ]),
    text => {
      const stripped = onBoth(p.stripAnsi, text)
      expect(
        [...'\x0E\x0F\x1B\x90\x98\x9B\x9D\x9E\x9F'].filter(char => stripped.includes(char)),
      ).toEqual([])
      expect(p.displayWidth(text)).toBe(p.displayWidth(stripped))
    },
  ))

test('what is left is what the terminal shows', () =>
  forAll(
    textFrom([
      '\x1B]0;',
      '\x1BP1$r',
      '\x1B_',
      '\x1B\\',
      '\x1B[1m',
      '\x1B\x1B[m',
      ...'ab\n\x07\x18\x0F\x9C',
    ]),
    body => {
      const text = `${body}\x1B\\`
      expect(rowsOf(p.stripAnsi(text))).toEqual(rowsOf(text))
    },
  ))
