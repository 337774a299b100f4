// The timing method of every benchmark. It runs on any engine.

const ROUNDS = 9

/** Holds results, so that the compiler cannot drop the work that made them. */
export const sink = { value: undefined }

const sample = (task, count) => {
  const start = performance.now()
  for (let turn = 0; turn < count; turn++) sink.value = task()
  return performance.now() - start
}

/** Nanoseconds a call for each task: the median of rounds in which the tasks take turns. */
const measureFor = (milliseconds, tasks) => {
  const counts = tasks.map(task => {
    let count = 1
    // Twice, since the first pass also warms the task up.
    for (let pass = 0; pass < 2; pass++) while (sample(task, count) < milliseconds) count *= 2
    return count
  })
  const times = tasks.map(() => [])
  for (let round = 0; round < ROUNDS; round++) {
    // The order shifts, so that no task always inherits the same one's garbage.
    for (const i of tasks.map((_, place) => (place + round) % tasks.length)) {
      times[i].push((sample(tasks[i], counts[i]) * 1e6) / counts[i])
    }
  }
  return times.map(median)
}

/** Samples long enough to take in their share of garbage collection. */
export const measure = (...tasks) => measureFor(12, tasks)

/** For suites with hundreds of cases, whose mean evens the noise out. */
export const measureBriefly = (...tasks) => measureFor(2, tasks)

/**
 * For thousands of cases, each a list of tasks. A round runs every case a few times, so that a slow
 * spell of the machine falls on a different round of each. Gives the median times in milliseconds.
 * Where the clock is coarse, `least` is how many milliseconds a sample must take.
 */
export const measureInRounds = (cases, least = 0) => {
  const timeOf = (task, count) => {
    const time = sample(task, count)
    return time < least ? timeOf(task, 2 * count) : time / count
  }
  // The count varies, so that the collector does not strike the same case in each round.
  const round = (_, turn) => cases.map(tasks => tasks.map(task => timeOf(task, 4 + turn)))
  const [, ...rounds] = Array.from({ length: ROUNDS + 1 }, round)
  return cases.map((tasks, i) => tasks.map((_, j) => median(rounds.map(times => times[i][j]))))
}

export const median = values => [...values].sort((a, b) => a - b)[values.length >> 1]

/** The peer's time over ours: above 1, we are faster. */
export const ratio = (peer, ours) => {
  const [theirs, mine] = measure(peer, ours)
  return theirs / mine
}

export const geometricMean = values =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

/** Makes a string flat, as one read from a file is, so that neither side pays for a rope. */
export const flat = string => JSON.parse(JSON.stringify(string))

/** Reads a unit of a result, which forces a rope to be built in full. */
export const force = string => string.charCodeAt(string.length >> 1)

/** Prints rows as a Markdown table. */
export const table = (title, head, rows) => {
  const show = cell => (typeof cell === 'number' ? cell.toFixed(cell < 20 ? 2 : 0) : cell)
  const lines = [head, ...rows].map(row => row.map(show))
  const widths = head.map((_, i) => Math.max(3, ...lines.map(line => line[i].length)))
  lines.splice(
    1,
    0,
    widths.map(width => '-'.repeat(width)),
  )
  const text = lines.map(line => `| ${line.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
  console.log(`\n${title}\n\n${text.join('\n')}`)
}
