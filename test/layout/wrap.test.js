import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom } from '../support/text.js'
import { CHARSETS, rowsOf, screenOf, STYLES, UNSTYLED } from './terminal.js'

const standard = { breakAt: 'standard' }
const anywhere = { breakAt: 'anywhere' }

const modes = fc.constantFrom('words', 'standard', 'anywhere')

const wraps = (width, options, text, expected) =>
  expect(onBoth(p.wrap(width, options), text)).toBe(expected)

test.each([
  [6, {}, '你好世界，再见', '你好世\n界，再\n见'],
  [7, {}, 'well-known a\u00A0b cd\n\n  x', 'well-\nknown\na\u00A0b cd\n\n  x'],
  [5, { indent: '  ' }, 'ab cd ef ghijk', 'ab cd\n  ef\n  ghi\n  jk'],
  [5, { breakWords: false }, 'a abcdefg b', 'a\nabcdefg\nb'],
  [5, {}, 'Tee\u00ADkanne x Tee\u00ADei', 'Tee-\nkanne\nx\nTee\u00ADei'],
  [5, {}, 'a Tee\u00ADkanne', 'a\nTee-\nkanne'],
  [3, {}, 'abc   \r\nd  \ne     ', 'abc\r\nd  \ne'],
  [4, {}, '  abcdef', '  ab\ncdef'],
  [10, {}, '    abcdefgh', 'abcdefgh'],
  [4, { indent: '>' }, 'a\n      abcdef', 'a\nabcd\n>ef'],
  [4, { breakWords: false }, '  abcdef\n    abcdef', '  abcdef\nabcdef'],
  [4, {}, '      ?', '?'],
  [6, { indent: '>>' }, '  abcdef', 'abcdef'],
  [3, {}, 'abcdef\u00ADg', 'abc\ndef\u00AD\ng'],
  [1, {}, '東e\u0301', '東\ne\u0301'],
  [3, { ambiguous: 2 }, 'αβ', 'α\nβ'],
  [12, {}, '\trun it now', '        run\nit now'],
  [9, { tabSize: 4, ambiguous: 2 }, 'α\tb', 'α  b'],
  [5, { tabSize: 2, indent: '\t' }, 'abc de', 'abc\n  de'],
  [2, { indent: '    ' }, 'ab cd', 'ab\ncd'],
  [2, { ...anywhere, indent: '東' }, 'abcd', 'ab\ncd'],
  [0, { indent: '>' }, 'ab', 'a\nb'],
  [Infinity, {}, 'a b', 'a b'],
  [3.9, {}, 'ab c', 'ab\nc'],
  [-2, {}, 'ab', 'a\nb'],
])('wrap(%d, %j) of %j', wraps)

test.each([
  [10, {}, 'use the --force flag', 'use the\n--force\nflag'],
  [20, {}, 'To preview, use --dry-run', 'To preview, use\n--dry-run'],
  [12, {}, 'edit the .gitignore', 'edit the\n.gitignore'],
  [12, {}, 'edit the .étés', 'edit the\n.étés'],
  [22, {}, 'go to https://a.example/b-c', 'go to\nhttps://a.example/b-c'],
  [18, {}, 'mail to-do@a-b.example', 'mail\nto-do@a-b.example'],
  [16, {}, 'id 550e8400-e29b-4', 'id\n550e8400-e29b-4'],
  [12, {}, 'it is (well-known).', 'it is (well-\nknown).'],
  [10, {}, 'it is 32-bit', 'it is 32-\nbit'],
  [12, {}, 'see /usr/local/share/doc', 'see /usr/\nlocal/share/\ndoc'],
  [12, { breakWords: false }, 'see /usr/local/share/doc', 'see\n/usr/local/share/doc'],
  [9, {}, '[ --dry-run ]', '[\n--dry-run\n]'],
  [8, {}, 'Tu viens ? Oui', 'Tu\nviens ?\nOui'],
  [8, {}, 'Tu viens ?! Oui', 'Tu\nviens ?!\nOui'],
  [8, {}, 'Tu viens », dit', 'Tu\nviens »,\ndit'],
  [12, {}, '파일을 저장했습니다', '파일을\n저장했습니다'],
  [12, {}, p.nfd('파일을 저장했습니다'), p.nfd('파일을\n저장했습니다')],
  [9, {}, '이것은 API를', '이것은\nAPI를'],
  [11, {}, '이 「파일」을', '이\n「파일」을'],
  [8, {}, '새 저장했습니다', '새 저장\n했습니다'],
  [7, {}, '가 ㅋㅋㅋ', '가\nㅋㅋㅋ'],
  [9, {}, 'see utf-16', 'see\nutf-16'],
  [5, {}, 'ab ( été', 'ab (\nété'],
  [14, {}, 'voir donc ./été/x', 'voir donc\n./été/x'],
  [20, {}, 'open ~/Документы/отчёт', 'open\n~/Документы/отчёт'],
  [14, {}, 'use the --dry-run-quietly', 'use the --dry-\nrun-quietly'],
  [12, {}, 'use the --dry-run-quietly', 'use the\n--dry-run-\nquietly'],

  [15, {}, 'open /tmp/my-été', 'open\n/tmp/my-été'],
  [9, {}, 'use a --été', 'use a\n--été'],
  [7, {}, 'да и/или', 'да и/\nили'],
  [9, {}, 'ou peut-être', 'ou peut-\nêtre'],
  [6, {}, 'a b/東京', 'a b/東\n京'],
  [11, {}, 'il a dit « bonjour » et', 'il a dit\n« bonjour »\net'],
  [11, {}, 'il a dit « été »', 'il a dit\n« été »'],
  [8, {}, 'er »ja« sagte', 'er »ja«\nsagte'],
  [8, {}, '« bonjour', '«\nbonjour'],
  [4, standard, 'x a \u0301bc', 'x\na \u0301bc'],
  [10, standard, 'use the --force flag', 'use the --\nforce flag'],
  [12, standard, '파일을 저장했습니다', '파일을 저장\n했습니다'],
  [4, anywhere, 'ab  cd 東京', 'ab  \ncd \n東京'],
  [3, { ...anywhere, indent: ' ' }, 'abc\u00ADdef\nghi', 'abc\u00AD\n de\n f\nghi'],
  [1, anywhere, '東\u200B京', '東\u200B\n京'],
])('where wrap(%d, %j) breaks %j', wraps)

test.each([
  [2, {}, '\x1B[31mab cd\x1B[39m', '\x1B[31mab\x1B[39m\n\x1B[31mcd\x1B[39m'],
  [2, {}, '\x1B[31m東\x1B[39m\x1B[1m京', '\x1B[31m東\x1B[39m\n\x1B[1m京'],
  [9, {}, '\x1B[31mdisk\nfull\x1B[39m', '\x1B[31mdisk\x1B[39m\n\x1B[31mfull\x1B[39m'],
  [9, anywhere, '\x1B[1ma\r\nb\x1B[m', '\x1B[1ma\x1B[22m\r\n\x1B[1mb\x1B[m'],
  [1, {}, '\x1B[01mab', '\x1B[01ma\x1B[22m\n\x1B[1mb'],
  [2, {}, '\x1B[4ma\x1B[4:0mbc', '\x1B[4ma\x1B[4:0mb\nc'],
  [2, {}, '\x0Eqqq\x0F', '\x0Eqq\x0F\n\x0Eq\x0F'],
  [2, {}, '\x0Eqq\x0Fa', '\x0Eqq\x0F\na'],
  [2, {}, '\x1B(0qq\x1B(Ba', '\x1B(0qq\x1B(B\na'],
  [2, {}, '\x1B]8;;cancelled\x1B[ma b', '\x1B]8;;cancelled\x1B[ma\nb'],
])('the styles of wrap(%d, %j) of %j', wraps)

test.each([
  [9, {}, '  ab cd \n ef', 'ab cd\nef'],
  [9, {}, ' a  b ', 'a  b'],
  [5, {}, '  ab cd', 'ab cd'],
  [9, {}, ' \r\n\t\u3000?\n  ', '\r\n?\n'],
  [9, {}, '\u00A0a\u00A0 \n \u0301', '\u00A0a\u00A0\n \u0301'],
  [9, {}, ' \x1B[4m a \x1B[24m ', '\x1B[4ma\x1B[24m'],
  [4, { indent: '  ' }, ' ab cd', 'ab\n  cd'],
  [4, anywhere, ' ab cdef  ghijk ', 'ab c\ndef\nghij\nk'],
  [NaN, standard, ' 東 ', '東'],
])('with trim, wrap(%d, %j) of %j', (width, options, text, expected) =>
  wraps(width, { ...options, trim: true }, text, expected),
)

/** In these, braces stand for inverse, square brackets for red behind, and angle brackets for green. */
const BRACKETS = { '{': 7, '}': 27, '[': 41, '<': 42, ']': 49, '>': 49 }
const painted = text => text.replace(/[{}[\]<>]/g, bracket => `\x1B[${BRACKETS[bracket]}m`)

test.each([
  [5, {}, 'hello{ }', 'hello\n{ }'],
  [5, standard, 'hello{ }\nx', 'hello\n{ }\nx'],
  [5, { breakWords: false }, 'hello{ }', 'hello\n{ }'],
  [8, {}, 'ab hello{ }', 'ab hello\n{ }'],
  [6, {}, 'hello{ }world', 'hello{ }\nworld'],
  [5, {}, 'hello{ }you', 'hello\n{ }you'],
  [5, { indent: '|' }, 'hello { }  ', 'hello\n|{ }  '],
  [5, {}, 'ab{ }     ', 'ab{ }'],
  [8, {}, 'done: [    ]', 'done:\n[    ]'],
  [4, {}, '[          ]', '[    ]\n[    ]\n[  ]'],
  [4, {}, '[   <   >', '[   < >\n<  >'],
  [2, {}, '[  \n   ]', '[  ]\n[  ]\n[ ]'],
  [3, {}, '[ { }  ]', '[ { } ]\n[ ]'],
  [3, {}, 'ab{\u3000}', 'ab\n{\u3000}'],
  [9, {}, 'done: ([  ]  )', 'done:\n([  ]  )'],
  [8, {}, 'tests < PASS > ok', 'tests\n< PASS >\nok'],
  [8, {}, 'tests < {PASS} >', 'tests\n< {PASS} >'],
  [11, {}, 'tests < PASS >', 'tests\n< PASS >'],
  [6, {}, '[    50%    ]', '[    50]\n[%    ]'],
  [5, {}, '[hello  ]', '[hello]'],
  [5, {}, '[hello world]', '[hello]\n[world]'],
  [6, {}, '[ hello world]', '[ hello]\n[world]'],
  [5, {}, '[hello][ world]', '[hello]\n[world]'],
  [5, {}, '[{hello} world]', '[{hello}]\n[world]'],
  [3, {}, '[ab{ } cd]', '[ab{ }]\n[cd]'],
  [5, { trim: true }, 'hello{ }', 'hello{}'],
])('spaces that show, in wrap(%d, %j) of %j', (width, options, text, expected) =>
  wraps(width, options, painted(text), painted(expected)),
)

test('only a style that shows on a space keeps it', () => {
  const keeps = code => p.wrap(2)(`ab\x1B[${code}m \x1B[m`).includes(' ')
  const shown = ['4', '4:3', '21', '7', '1;07', '9', '53', '40', '107', '48;5;1', '48;2;1;2;3']
  expect(shown.filter(keeps)).toEqual(shown)
  expect(['1', '3', '31', '38;5;7', '38;2;4;7;41', '4:0', '7;27', '41;0'].filter(keeps)).toEqual([])
})

test('a cursor is never lost, wherever it stands', () =>
  forAll(
    textFrom([...'aab    -/(?東\n', 'word'], 12),
    textFrom([...'aab    -/)?東\n', 'word'], 12),
    fc.integer({ min: 2, max: 9 }),
    modes,
    (before, after, width, breakAt) => {
      const lines = onBoth(p.wrap(width, { breakAt }), painted(`${before}{ }${after}`)).split('\n')
      expect(lines.filter(line => line.includes(painted('{ }')))).toHaveLength(1)
      expect(lines.filter(line => isTooWide(line, width))).toEqual([])
    },
  ))

test('a link or setting past the limit is closed, but not opened again', () => {
  const link = length => `\x1B]8;;${'a'.repeat(length - 6)}\x07`
  const setting = length => `\x1B[4${':'.repeat(length - 1)}m`
  const secondLine = escape => p.wrap(1)(`${escape}ab`).split('\n')[1]
  expect([link(4096), link(4097), setting(64), setting(65)].map(secondLine)).toEqual([
    `${link(4096)}b`,
    'b',
    `${setting(64)}b`,
    'b',
  ])
  expect(p.wrap(1)(`${link(4097)}ab`)).toContain('a\x1B]8;;\x07\n')
  expect(p.truncateWidth(2)(`${link(4097)}abc`)).toBe(`${link(4097)}a…\x1B]8;;\x07`)
})

test('wrap refuses bad options', () => {
  for (const options of [{ breakAt: 'word' }, { tabSize: 0 }, { tabSize: 1.5 }, { trim: 1 }])
    expect(() => p.wrap(2, options)).toThrow(/^wrap: expected/)
})

const mixed = textFrom(
  [...STYLES, ...'aaaaa      \t-/.?(,東한，\n\u00AD\u3000\u200B', 'word', 'e\u0301', '👩🏽‍🚀', 'कि'],
  24,
)

const ESCAPE_BEFORE_SPACE = /[m\x07\\]\s/

const isTooWide = (line, width) =>
  p.displayWidth(line) > width &&
  [...p.graphemes(p.stripAnsi(line))].filter(p.displayWidth).length > 1

test('no line is too wide, and only whitespace is lost', () =>
  forAll(mixed, fc.integer({ min: 1, max: 12 }), modes, (text, width, breakAt) => {
    const wrap = p.wrap(width, { breakAt })
    const wrapped = onBoth(wrap, text)
    expect(wrapped.split('\n').filter(line => isTooWide(line, width))).toEqual([])
    const inkOf = some => p.stripAnsi(some).replaceAll('\u00AD', '-').replace(/\s/g, '')
    expect(inkOf(wrapped)).toBe(inkOf(text))
    if (!ESCAPE_BEFORE_SPACE.test(text)) expect(p.stripAnsi(wrapped)).toBe(wrap(p.stripAnsi(text)))
    expect(wrapped).toBe(wrap(p.expandTabs()(text)))
  }))

test('with trim, no line is too wide, or begins or ends with a space', () =>
  forAll(mixed, fc.integer({ min: 1, max: 12 }), modes, (text, width, breakAt) => {
    const wrap = p.wrap(width, { breakAt, trim: true })
    const plain = p.stripAnsi(onBoth(wrap, text))
    const isWrong = line => isTooWide(line, width) || line !== line.trim()
    expect(plain.split('\n').filter(isWrong)).toEqual([])
    expect(plain.replace(/[\s\u00AD-]/g, '')).toBe(p.stripAnsi(text).replace(/[\s\u00AD-]/g, ''))
    expect(plain).toBe(wrap(p.stripAnsi(text)))
  }))

test('with trim, real text wraps as it does without its margins', () => {
  for (const language of ['eng', 'jpn', 'hin', 'kor']) {
    const lines = p.lines(textOf(language)).map(p.trim)
    const spaced = lines.map(line => `\t ${line}  `).join('\n')
    expect(onBoth(p.wrap(30, { trim: true }), spaced)).toBe(p.wrap(30)(lines.join('\n')))
  }
})

const styledTexts = fc.sample(
  fc.tuple(
    textFrom([...STYLES, ...CHARSETS, ...'abcdefg    \t\n--/東東', '\r\n'], 30),
    fc.integer({ min: 3, max: 9 }),
    modes,
  ),
  { seed: 151, numRuns: 200 },
)

test('each character keeps its style and link, and no line leaks into a border', () => {
  expect(screenOf(`${STYLES[0]}${STYLES.at(-3)}a`)[0][1]).toMatch(/^1 .*a\.example$/)
  for (const [text, width, breakAt] of styledTexts) {
    const wrapped = p.wrap(width, { breakAt, indent: '|' })(text)
    const screen = screenOf(wrapped.replace(/\r?\n/g, '|$&|'))
    expect(screen.filter(([char]) => char !== '|')).toEqual(screenOf(text))
    expect(screen.filter(([char, style]) => char === '|' && style !== UNSTYLED)).toEqual([])
  }
})

test('the terminal has no line left to wrap, and wraps as "anywhere" does', () => {
  for (const [text, width, breakAt] of styledTexts) {
    const wrapped = p.wrap(width, { breakAt })(text)
    expect(rowsOf(wrapped, width)).toEqual(rowsOf(wrapped))
    expect(rowsOf(p.wrap(width, anywhere)(text))).toEqual(rowsOf(p.expandTabs()(text), width))
  }
})

test('real text fits, in every language', () => {
  const isWrong = language => {
    const text = textOf(language).slice(0, 1500)
    const wrapped = p.wrap(30)(text)
    return (
      wrapped.split('\n').some(line => p.displayWidth(line) > 30) ||
      wrapped.replace(/[\s\u00AD-]/g, '') !== text.replace(/[\s\u00AD-]/g, '')
    )
  }
  expect(languages.filter(isWrong)).toEqual([])
})

/** Fills lines with pieces that each fit. */
const filled = (pieces, width) => {
  const lines = ['']
  for (const piece of pieces) {
    if (p.displayWidth(lines.at(-1) + piece.trimEnd()) > width) lines.push('')
    lines[lines.length - 1] += piece
  }
  return lines.map(line => line.trimEnd()).join('\n')
}

test('"standard" breaks only where lineSegments does, if the words fit', () =>
  forAll(textFrom(['ab', '1', ' ', ' ', ', ', '. ', ...'-/([{"$', ') ', '東', '。'], 16), rest => {
    const segments = [...p.lineSegments(`a${rest}a`)]
    fc.pre(segments.every(segment => p.displayWidth(segment) <= 9))
    expect(p.wrap(9, standard)(segments.join(''))).toBe(filled(segments, 9))
  }))

test('"words" breaks flags, paths and Korean at every space, and nowhere else', () => {
  const word = fc.constantFrom(
    ...'a it, --dry-run -x .env /usr/bin ../a-b a@b-c.d f(x)[1] !a :b: $A/b 저장했다 3개를'.split(
      ' ',
    ),
  )
  forAll(fc.array(word), fc.integer({ min: 9, max: 20 }), (words, width) => {
    const pieces = words.map(some => `${some} `)
    expect(p.wrap(width)(words.join(' '))).toBe(filled(pieces, width))
  })
})
