// For each threshold of the detector, the files that would be misjudged without it.
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { big, decodeInChunks, joined, latin1, little, messageOf, utf8 } from './files.js'

const marked = text => little(`\uFEFF${text}`)
const markedBig = text => big(`\uFEFF${text}`)
const chinese = textOf('cmn_hans').slice(0, 600)
const english = textOf('eng').slice(0, 2000)

test.each([
  ['UTF32_SHARE', utf8, `ok${'\0'.repeat(30)}`],
  ['the empty planes', little, ' \n'],
  ['LATIN_SHARE', utf8, 'kuviisa\0vij\0'],
  ['LATIN_SHARE', little, 'ɔnu'],
  ['WIDE_SHARE', utf8, `dist\nnode_modules\n\0coverage/lcov\n\0`],
  ['WIDE_SHARE', big, '咍律法規定。 條9： 空'],
  ['one wide code unit', utf8, '.env\n\0'],
  ['NULL_SHARE', big, 'install\0id,name'],
  ['PRIVATE_SHARE', little, `\uE000${'icon'.repeat(8)}`],
  ['private use among spaces', little, '\uE0A0 main \uE0B0\n'],
  ['SHORTEST_RUN', big, '你好 is hello\n'],
  ['LONG_RUN', big, '拘禁或放逐。 第十条 人人完全平等地有权由一个独立\n'],
  ['RUNS_PER_EAST_ASIAN', little, 'The sign says 你好你.\n'],
  ['RUNS_PER_EAST_ASIAN', little, '人 你好你好你好。 他们\n'],
  ['a run at the start', little, '你好你。 他们\n'],
  ['ALPHABET_SHARE', utf8, 'l\x01u\x01tzikbeenil\x01tu\x01taan\x01k\n'],
  ['MOST_STRAYS', utf8, 'first\0second line\n\0'],
  ['CONTROL_SHARE', utf8, `${english}\x07\0${english}`],
  ['ZERO_SHARE', utf8, '2024-01-02\0ERROR\x00500'],
  ['WIDE_WORD', utf8, 'fields\0a\0b\0and the rest'],
  ['SHORTEST_PADDED', little, `${'人上'.repeat(31)}\n`],
  ['no line feed before the padding', little, `${'人生'.repeat(99)}\n`],
  ['a control before the padding', little, `${'人上。'.repeat(99)}\n`],
  ['SHORTEST_BEFORE_RETURN', big, 'a «ഊ»\n'],
  ['SHORTEST_BEFORE_LINE_FEED', little, 'a ……ૐ b\n'],
  ['LINE_WEIGHT', marked, '人人条条条条ੴ。'],
  ['EDGE_WEIGHT', marked, '你好你ੴ'],
  ['STRAY_WEIGHT', marked, '条条条人人人人ੴ'],
  ['CODE_PAGE_WEIGHT', marked, '人人人리리리리ੴ'],
  ['punctuation', marked, '………ੴ'],
  ['kana', marked, 'あいうえおかきੴ'],
  ['a control as the high byte', marked, 'ਗ਼ਖ਼你好你ੴ'],
  ['a word of Gurmukhi', marked, '条条条条条条ਸਿ'],
  ['a real line feed at the end', markedBig, '条条条条条条\n'],
  ['a tab is no line end', marked, '第三条ਂ'],
  ['MARK_SIZE', markedBig, '条ഊ'],
  ['上 at the end', markedBig, '你好条上'],
])('%s: reads the file', (_, encode, text) => {
  expect([p.decodeText(encode(text)), decodeInChunks(encode(text), 1)]).toEqual([text, text])
})

const [binary, mixed, legacy] = [/binary/, /mixed encodings, UTF-16/, /legacy code page/]
const damaged = /mixed encodings or is damaged/

test.each([
  ['SAMPLE_SIZE', joined(utf8(english.repeat(30)), Buffer.alloc(900, '\0\x01\x02\0\0')), binary],
  ['UTF32_SHARE', p.encodeAs('utf-32le')('h'), /UTF-32 without/],
  ['NULL_SHARE', Buffer.from(Uint16Array.of(0, 1, 0, 1, 1, 0, 2, 0, 3, 2, 1, 3).buffer), binary],
  ['PRIVATE_SHARE', latin1('\x9c\xe3 \0\x17\xf1\xc8\x8a\x05\xb7'), binary],
  ['gaps between words', joined(big('한 간섭이나\n'), utf8('Iyen Emwen E')), SyntaxError],
  ['LONG_RUN', joined(little(chinese), utf8(english.replaceAll('\n', ' ').slice(0, 60))), mixed],
  ['RUNS_PER_EAST_ASIAN', joined(little('first line\n'), utf8('\tkey = value')), mixed],
  ['SHORTEST_RUN', joined(utf8('1,2,3\n'), little('что пренебр')), mixed],
  ['ALPHABET_SHARE', big('ᩫᨴ'), /UTF-16 without/],
  ['the first letter', joined(little('да'), utf8('1234')), /UTF-16 without/],
  ['SIGNATURE_SIZE', latin1('\xc6\xb1\xb0\xd5\xa1\xa4\r\n\0'), legacy],
  ['SIGNATURE_SIZE', joined(utf8('a list of names\n'), little('人人生而\n')), mixed],
  ['SIGNATURE_SIZE', latin1('\x89FONT\x01\x02\x03 has a name: S\0a\0n\0s\0 and so on\x04'), binary],
  ['a run of zeros', latin1('RIFF\x01\0\0\0\x02\0\0\0n\0a\0m\0e\0\x03\0\0\0\x04\x05'), binary],
  ['MOST_STRAYS', joined(utf8('a list of names\n'), little('世世世\n')), mixed],
  ['CONTROL_SHARE', utf8('ABCD\0\x01 some header\x02'), binary],
  ['ZERO_SHARE', utf8('A\0\0\0\0\0\0BC\0\0\0\0\0DEF'), binary],
  ['BINARY_SHARE', latin1('\x9c\x03\xe3\x17\xf1\xc8\x8a\x05\xb7'), binary],
  ['BINARY_SHARE', latin1(`\x07café\x07${english}`), legacy],
  ['LONE_CONTROLS', latin1('café\x07\n\x1A'), legacy],
  ['a last line of UTF-16', joined(utf8('al orde'), big('\u{1E923}\n')), mixed],
  ['VALID_BEFORE', joined(utf8('é'), latin1(' ééé ')), legacy],
  ['VALID_BEFORE', joined(utf8('привет мир\n'), latin1('ïðèâåò ìèð\n')), damaged],
  ['as many valid before as faults', latin1('Fu\xDF\x93 f\xFCr'), legacy],
  ['more valid before than faults', joined(utf8('été '), latin1('Köln')), damaged],
  ['VALID_PER_INVALID', joined(latin1('é '), utf8('éé')), legacy],
  ['VALID_PER_INVALID', joined(latin1('é '), utf8('ééé')), damaged],
  ['WIDE_WORD', joined(utf8('node_modules and more'), little('.env')), mixed],
  ['SHORTEST_BEFORE_RETURN', joined(marked('a\r\n'), utf8('.env\r\n')), mixed],
  [
    'no mark to believe',
    joined(little('first line\n'), latin1('\x82\xa0\x82\xa2\x82\xa4!\n')),
    mixed,
  ],
  ['EDGE_WEIGHT', joined(marked('a\n'), utf8('DEBUG=1\n')), mixed],
  ['LINE_WEIGHT', joined(marked('人人生而'), utf8('node modules!\n'), little('a')), mixed],
  ['CODE_PAGE_WEIGHT', joined(marked('a\n'), latin1('ïðèâåò ìèð ïðèâåò ìèð\n')), mixed],
  ['STRAY_WEIGHT', joined(marked('人人生而'), latin1('un croissant et un été\n')), mixed],
  ['a line after a Latin letter', joined(markedBig('dist'), utf8('.env\r\n')), mixed],
  ['CR LF inside the file', joined(markedBig('a\n'), utf8('.env\r\n'), big('b')), mixed],
  ['a row of dashes', joined(marked('a\n'), utf8('-------\n')), mixed],
  ['a color code', joined(marked('a\n'), utf8('\x1B[31mfail\x1B[0m\n')), mixed],
  ['a short last line', joined(marked('a\n'), utf8('coverage\nok\n')), mixed],
  ['the end of the file', joined(markedBig('a\n'), utf8('the second line\n')), mixed],
])('%s: refuses the file', (_, bytes, error) => {
  expect(() => p.decodeText(bytes)).toThrow(error)
})

test('REACH_BACK: a stream is judged as the whole file is', () => {
  const bytes = joined(marked('人人生而'), latin1('croissant et café noirs\n'))
  const expected = messageOf(() => p.decodeText(bytes)).replace('decodeText', 'decodeChunks')
  for (const size of [1, 2, 7]) expect(() => decodeInChunks(bytes, size)).toThrow(expected)
})

test('VALID_BEFORE counts what the earlier chunks of a stream had', () => {
  const bytes = joined(utf8(`привет мир\n${english.repeat(40)}`), latin1('été\n'))
  expect(() => decodeInChunks(bytes, 4096)).toThrow(damaged)
})

test('a mixture across two chunks is found, although the producer refills its buffer', () => {
  const size = 2 ** 16
  const bytes = joined(utf8('a'.repeat(size - 5)), little('.env'), utf8('a'.repeat(size)))
  expect(() => decodeInChunks(bytes, size)).toThrow(mixed)
})
