// Writes newMarks.json: the combining class of each mark that is newer than the default version.
// With --check, fails instead if the file is not up to date.
// A class follows from how Bun's normalize sorts the mark among the old ones.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { runOn } from '../../test/engines/run.mjs'
import { defaultClasses, labelOf, newMarksOf } from './unicode.mjs'
import { LATER_VERSIONS } from './versions.mjs'

const FILE = 'scripts/tables/newMarks.json'

/** Runs on Bun. A mark has an old mark's class if neither order of the two is changed. */
const classify = (marks, oldClasses) => {
  const stays = (...codePoints) => {
    const text = String.fromCodePoint(0x61, ...codePoints)
    return text.normalize('NFD') === text
  }
  const samples = new Map(
    oldClasses.filter(([old]) => stays(old)).map(([old, value]) => [value, old]),
  )
  return marks.map(mark => {
    const fitting = [...samples].filter(([, old]) => stays(old, mark) && stays(mark, old))
    // A starter is never reordered, and so fits every class. The few marks that decompose are
    // vowel signs, which are starters too.
    return fitting.length > 1 || !stays(mark) ? 0 : fitting[0]?.[0]
  })
}

const version = Object.values(LATER_VERSIONS).at(-1)
const marks = await newMarksOf(version)
const call = `(${classify})(${JSON.stringify(marks)}, ${JSON.stringify([...defaultClasses()])})`
const [unicode, classes] = await runOn('Bun', `report([process.versions.unicode, ${call}])`)
assert(parseFloat(unicode) >= parseFloat(version), `Bun has only Unicode ${unicode}`)

const listed = {}
marks.forEach((mark, place) => {
  assert(classes[place] !== null, `${labelOf(mark)} has a class that no old mark has`)
  listed[labelOf(mark)] = classes[place]
})

if (process.argv.includes('--check')) {
  const message = `${FILE} is out of date; run "npm run generate:marks"`
  assert.deepEqual(JSON.parse(readFileSync(FILE, 'utf8')), listed, message)
} else writeFileSync(FILE, `${JSON.stringify(listed, null, 2)}\n`)
