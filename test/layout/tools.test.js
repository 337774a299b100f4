// The functions at work in real command-line tools.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { stripVTControlCharacters } from 'node:util'
import boxen from 'boxen'
import cliTruncate from 'cli-truncate'
import cliui from 'cliui'
import { build } from 'esbuild'
import * as p from 'ponystring'
import sliceAnsi from 'slice-ansi'
import stringWidth from 'string-width'
import { expect, test } from 'vitest'
import wrapAnsi from 'wrap-ansi'
import { screenOf } from './terminal.js'

/** Node is always there. Another program counts if it is installed and knows `--help`. */
const helps = [process.execPath, 'ls', 'grep', 'tar', 'git']
  .map(program => [program, spawnSync(program, ['--help'], { encoding: 'utf8' }).stdout])
  .filter(([, help]) => help)

const flagsOf = text => text.split(/\s+/).filter(word => /^[[('"]*--?\w[!-~]*$/.test(word))

test.each(helps)('no flag that fits is broken in the help of %s', (_, help) => {
  expect(flagsOf(help).length).toBeGreaterThan(0)
  for (const text of [help, help.replace(/\s+/g, ' ')]) {
    for (const width of [12, 20, 33, 40, 60, 72]) {
      const wrapped = p.wrap(width)(text)
      expect(wrapped.split('\n').filter(line => stringWidth(line) > width)).toEqual([])
      // Without the pieces of longer flags, the flags of the result are those of the text.
      const fitting = flagsOf(text).filter(flag => flag.length <= width)
      let found = 0
      for (const flag of flagsOf(wrapped)) if (flag === fitting[found]) found++
      expect(fitting[found]).toBeUndefined()
    }
  }
})

const SHIMS = {
  'string-width': p.displayWidth,
  'strip-ansi': p.stripAnsi,
  'wrap-ansi': (text, width, { hard = false, trim = true } = {}) =>
    p.wrap(width, { breakWords: hard, trim })(text),
}

/** A package's default export, with our functions in place of its dependencies. */
const withOurs = async name => {
  const { outputFiles } = await build({
    entryPoints: [name],
    absWorkingDir: import.meta.dirname,
    bundle: true,
    platform: 'node',
    external: Object.keys(SHIMS),
    write: false,
  })
  const module = {}
  const require = id => SHIMS[id] ?? createRequire(import.meta.url)(id)
  new Function('module', 'require', outputFiles[0].text)(module, require)
  return module.exports.default
}

const PROSE = 'Removes \x1B[1mevery file that is\x1B[22m not tracked, and asks before each of them.'

const SPACED = '  Asks first. \n\x1B[1m  Cannot be undone. \x1B[22m'

const helpWith = (createUi, width, description) => {
  const ui = createUi({ width })
  ui.div({ text: '-c, --clean', width: 16, padding: [0, 2, 0, 2] }, { text: description })
  return ui.toString()
}

const expectSameScreen = (ours, theirs) => {
  expect(stripVTControlCharacters(ours)).toBe(stripVTControlCharacters(theirs))
  expect(screenOf(ours)).toEqual(screenOf(theirs))
}

test('cliui lays out the same help with ours, and breaks Chinese better', async () => {
  const ours = await withOurs('cliui')
  for (const width of [28, 33, 40, 80])
    for (const text of [PROSE, SPACED])
      expectSameScreen(helpWith(ours, width, text), helpWith(cliui, width, text))
  const startsWithComma = ui => /^ *，/m.test(helpWith(ui, 24, '删除文件，然后退出'))
  expect([cliui, ours].map(startsWithComma)).toEqual([true, false])
})

test('boxen draws the same box with ours, and keeps a colour out of the border', async () => {
  const ours = await withOurs('boxen')
  for (const width of [20, 27, 40])
    expectSameScreen(ours(PROSE, { width, padding: 1 }), boxen(PROSE, { width, padding: 1 }))
  const border = screenOf(ours('\x1B[31mdisk is full\x1B[39m', { width: 8 })).filter(
    ([char]) => char === '│',
  )
  expect(new Set(border.map(([, style]) => style)).size).toBe(1)
})

test.each([
  [{}, { breakWords: false }],
  [{ hard: true }, {}],
  [{ wordWrap: false, trim: false }, { breakAt: 'anywhere' }],
])('the options %j of wrap-ansi are our %j', (theirs, ours) => {
  for (const width of [9, 13, 30])
    expectSameScreen(p.wrap(width, ours)(PROSE), wrapAnsi(PROSE, width, theirs))
})

test.each([
  [{ hard: true }, { trim: true }],
  [{ wordWrap: false }, { breakAt: 'anywhere', trim: true }],
])('wrap-ansi with %j trims as our %j does', (theirs, ours) => {
  for (const width of [9, 13, 30])
    expectSameScreen(p.wrap(width, ours)(SPACED), wrapAnsi(SPACED, width, theirs))
})

test('slice-ansi counts a line end as a column, and slices one line as sliceWidth does', () => {
  expect([sliceAnsi('ab\ncd', 0, 4), p.sliceWidth(0, 4)('ab\ncd')]).toEqual(['ab\nc', 'ab\ncd'])
  for (const line of p.lines(p.wrap(20)(PROSE)))
    expectSameScreen(p.sliceWidth(2, 12)(line), sliceAnsi(line, 2, 12))
})

test.each([
  [{}, {}],
  [{ position: 'start' }, { position: 'start' }],
  [{ position: 'middle' }, { position: 'middle' }],
  [{ truncationCharacter: '~' }, { ellipsis: '~' }],
  [{ space: true }, { ellipsis: ' …' }],
  [
    { space: true, position: 'start' },
    { ellipsis: '… ', position: 'start' },
  ],
])('the options %j of cli-truncate are our %j', (theirs, ours) => {
  for (const width of [7, 13, 31, 99])
    expect(p.stripAnsi(p.truncateWidth(width, ours)(PROSE))).toBe(
      p.stripAnsi(cliTruncate(PROSE, width, theirs)),
    )
})
