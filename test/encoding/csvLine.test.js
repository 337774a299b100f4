import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { csvLine } from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, RUNS, textFrom, thinned, view } from '../support/text.js'

const onViews = cells => cells.map(cell => (typeof cell === 'string' ? view(cell) : cell))

test.each([
  [{}, ['a,b', 'say "hi"', null, -5, '=1+1', 'x\ny'], '"a,b","say ""hi""",,-5,\'=1+1,"x\ny"'],
  [{}, [1.5, -2n, true, undefined, -Infinity, ' a;b '], '1.5,-2,true,,-Infinity, a;b '],
  [{}, ['+1', '-1', '@a', '\ta', '\ra', '=a,b', 'a=1'], `'+1,-1,'@a,'\ta,"'\ra","'=a,b",a=1`],
  [
    {},
    ['-12.50', "-1'234.5", '-1\u202F234\xA0%', '-1,5'],
    `-12.50,-1'234.5,-1\u202F234\xA0%,"-1,5"`,
  ],
  [
    {},
    ['-', '-.5', '-1+2', '-1e3', '-1%%', '-5 €', '+49 30'],
    "'-,'-.5,'-1+2,'-1e3,'-1%%,'-5 €,'+49 30",
  ],
  [{}, ['-1\n', '-1\t', '\0-1'], `"'-1\n",'-1\t,'\0-1`],
  [{}, ['\0=1', '\uFEFF=1', '\n\0+1', '\0a', '\na'], `'\0=1,'\uFEFF=1,"'\n\0+1",\0a,"\na"`],
  [{}, ['＝1', '＋1', '－1', '＠a'], "'＝1,'＋1,'－1,'＠a"],
  [
    {},
    ['a;=1', 'a\t@b', 'a;\0＝1', '=a;=b', 'a;-5', 'a;b'],
    `"a;=1","a\t@b","a;\0＝1","'=a;=b",a;-5,a;b`,
  ],
  [{ separator: ';' }, ['a,=1', 'a, =1', 'a, b=1'], '"a,=1";"a, =1";a, b=1'],
  [{}, [' =1', '  @a', '\0 \0+1', ' a', 'a =1', '\xA0=1'], '" =1","  @a","\0 \0+1", a,a =1,\xA0=1'],
  [{}, [' -5', 'a;  -5', ' -5+1'], ' -5,a;  -5," -5+1"'],
  [{}, ['-1’234.50', '-’1', '-1‘234'], "-1’234.50,'-’1,'-1‘234"],
  [{ guard: false }, ['a;=1', '\0=1', ' =1'], 'a;=1,\0=1, =1'],
  [
    { separator: ';', decimal: ',' },
    [1.234, -12.5, 1.5e-7, '-12,50', 'v1.5'],
    '1,234;-12,5;1,5e-7;-12,50;v1.5',
  ],
  [{ decimal: ',' }, [1.5, 2], '"1,5",2'],
  [{}, [], ''],
  [{}, [''], '""'],
  [{}, [null], '""'],
  [{}, ['', ''], ','],
  [{ separator: ';', guard: false }, ['1,5', '+49 30', 'a;b'], '1,5;+49 30;"a;b"'],
  [{ separator: view('\t') }, ['a\tb', 'c,d'], '"a\tb"\tc,d'],
  [{ separator: '.' }, [1.5, 2], '"1.5".2'],
  [{ separator: '||' }, ['a|', '|b', 'c|d'], '"a|"|||b||c|d'],
])('with %j, writes case %#', (options, cells, expected) => {
  expect(csvLine(options)(cells)).toBe(expected)
  expect(csvLine(options)(onViews(cells))).toBe(expected)
})

const text = textFrom([...'a ,;|\t"\'\r\n=+-@#\\\0é😀\u2028', '\r\n'], 5)
const cell = fc.oneof(text, text, fc.double(), fc.bigInt(), fc.constantFrom(true, null, undefined))
const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 5 }), { maxLength: 4 })
const separators = fc.constantFrom(',', ';', '\t', '|', '||', ', ', "'", '-', '😀')

const readBack = (rows, options) =>
  parse(rows.map(row => `${csvLine(options)(row)}\r\n`).join(''), {
    delimiter: options.separator,
    relax_column_count: true,
    skip_empty_lines: true,
  })

test('csv-parse reads back every cell', () =>
  forAll(table, separators, fc.boolean(), (rows, separator, guard) => {
    // This alphabet has no digit, and so no amount.
    const isGuarded = cell => guard && typeof cell === 'string' && /^[\0\n]*[-=+@\t\r]/.test(cell)
    const expected = rows.map(row =>
      row.map(cell => (isGuarded(cell) ? `'${cell}` : `${cell ?? ''}`)),
    )
    expect(readBack(rows, { separator, guard })).toEqual(expected)
    expect(readBack(rows.map(onViews), { separator, guard })).toEqual(expected)
  }))

test('csv-parse reads back text in every language', () => {
  const rows = thinned(languages).map(language => [
    language,
    textOf(language).slice(0, 500).toWellFormed(),
  ])
  expect(readBack(rows, { separator: ',', guard: false })).toEqual(rows)
})

test('the cells may be any iterable, and the function is a callback for map', () => {
  expect([new Set(['a', 1]), Float64Array.of(1, -2)].map(csvLine())).toEqual(['a,1', '1,-2'])
})

test.each([new Date(0), {}, ['a'], Symbol('a'), Uint8Array.of(1), () => 'a'])(
  'a cell of another type is refused with its index: %#',
  value => {
    const call = () => csvLine()(['a', null, value])
    expect(call).toThrow(TypeError)
    expect(call).toThrow(/^csvLine: expected .* at index 2, got /)
  },
)

test.each(['a,b', view('a,b'), { a: 1 }])('the cells are no text or plain object: %#', cells =>
  expect(() => csvLine()(cells)).toThrow(/^csvLine: expected an array/),
)

test.each(['', '"', '\n', ';\r'])('%j is no separator', separator =>
  expect(() => csvLine({ separator })).toThrow(
    new RangeError(
      `csvLine: expected a separator that is not empty, and has no quote or line end, got ${JSON.stringify(separator)}`,
    ),
  ),
)

test('cells in the first call get advice', () =>
  expect(() => csvLine({}, ['a'])).toThrow(/^csvLine: .*cells/))

test.each(['', ';', '.,'])('%j is no decimal mark', decimal =>
  expect(() => csvLine({ decimal })).toThrow(/^csvLine: expected decimal to be "." or ","/),
)

test('the guard takes linear time', () => {
  for (const unit of [';\0', ',-1', ',1', '\0', ' ', ', ']) {
    const long = `-1${unit.repeat(1000 * RUNS)}a`
    expect(csvLine({ separator: '|' })([long]).replace(/"/g, '') === `'${long}`).toBe(true)
  }
})
