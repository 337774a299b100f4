// The combining class of a new mark follows from how Bun's normalize sorts it among the old ones.
import assert from 'node:assert/strict'
import { runOn } from '../engines/run.mjs'

/** Runs on Bun. A mark has a sample's class if neither order of the two is changed. */
const classify = (marks, samples) => {
  const stays = (...codePoints) => {
    const text = String.fromCodePoint(0x61, ...codePoints)
    return text.normalize('NFD') === text
  }
  return marks.map(mark => ({
    mark,
    // The few that decompose are vowel signs, which are starters.
    classes: stays(mark)
      ? samples.filter(([, old]) => stays(old, mark) && stays(mark, old)).map(([value]) => value)
      : samples,
  }))
}

/** A Map from those of the marks that are no starters to their classes, given those of old marks. */
export const classesOfMarks = async (version, marks, known) => {
  const isStable = codePoint =>
    String.fromCodePoint(codePoint).normalize('NFD') === String.fromCodePoint(codePoint)
  const samples = [
    ...new Map([...known].filter(([old]) => isStable(old)).map(([old, value]) => [value, old])),
  ]
  const call = `(${classify})(${JSON.stringify(marks)}, ${JSON.stringify(samples)})`
  const [unicode, results] = await runOn('Bun', `report([process.versions.unicode, ${call}])`)
  assert(parseFloat(unicode) >= parseFloat(version), `Bun has only Unicode ${unicode}`)
  for (const { mark, classes } of results) {
    assert(classes.length > 0, `U+${mark.toString(16)} has a class that no old mark has`)
  }
  // A starter is never reordered, and so seems to have every class.
  return new Map(
    results
      .filter(({ classes }) => classes.length === 1)
      .map(({ mark, classes }) => [mark, classes[0]]),
  )
}
