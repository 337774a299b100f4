// What the site's search can find: each function and type, each section of a guide, and each task that
// the library leaves to others.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { collapseSpace, decodeEntities, sentences, truncateAtWord } from 'ponystring'
import { isInRoot } from '../groups.mjs'
import { OF_FUNCTIONS, OF_ROWS } from './otherNames.mjs'

const read = path => readFileSync(path, 'utf8')

/** The cells of each row in a text's tables, without their heads. */
const rowsIn = markdown =>
  Array.from(markdown.matchAll(/^\|(?! -)(.*)\|$(?!\n\| -)/gm), ([, row]) =>
    row.split('|').map(cell => cell.trim()),
  )

/** The rows of the tables that say which functions do a task. */
const tasksIn = markdown =>
  rowsIn(markdown).map(([task, names]) => ({ task, names: names.match(/(?<=`)\w+/g) ?? [] }))

const NOT_DONE = 'What ponystring does not do'
const [done, notDone] = read('docs/getting-started.md').split(`## ${NOT_DONE}`)

const commonTasks = tasksIn(done)
const allTasks = tasksIn(read('docs/functions.md'))

/** What the README's table says that a guide is for. */
const purposeOf = file =>
  rowsIn(read('README.md'))
    .find(([link]) => link.endsWith(`](${file})`))?.[1]
    .replaceAll('`', '') ?? ''

const tasksOf = (name, rows) =>
  rows
    .filter(({ names }) => names.includes(name))
    .map(({ task }) => task)
    .join('. ')

const summaryOf = text => truncateAtWord(130)(([...sentences(text)][0] ?? '').trim())

export const entryOfExport = ({ name, group, isType, description, members }, url) => {
  const isMain = !isType && isInRoot(group)
  const own = members.filter(({ owner }) => owner === name)
  const descriptions = [description, ...own.map(member => member.description)]
  const text = collapseSpace(descriptions.join(' ').replaceAll('`', ''))
  const tasks = [commonTasks, allTasks].map(rows => (isMain ? tasksOf(name, rows) : ''))
  // Among equal matches, the function that its common task names first comes first.
  const place = commonTasks.flatMap(({ names }) => names).indexOf(name)
  const order = isMain ? (place < 0 ? 1000 : place) : 3000
  return {
    title: name,
    otherNames: (isMain && OF_FUNCTIONS[name]) || [],
    place: group,
    url,
    isMain,
    tasks,
    summary: summaryOf(text),
    text,
    order,
  }
}

const textOf = markup =>
  collapseSpace(decodeEntities(markup.replace(/<\/(?:t[dh]|p|li)>/g, ' ').replace(/<[^>]*>/g, '')))

const SECTION =
  /<h[123] id="([^"]*)"[^>]*>(.*?)<\/h[123]>([^]*?)(?=<h[123] id=|<div class="col-sidebar)/g

/** These guides tell of the source and of past releases, so their sections seldom answer a question. */
const BACKGROUND = ['docs/architecture.md', 'docs/upgrading.md', 'CONTRIBUTING.md']

/** Each task that is left to others is a hit of its own, which says what to use. */
const entriesOfTasksNotDone = section =>
  rowsIn(notDone).map(([task, tool, example]) => {
    const text = `Use ${tool}: ${example}.`.replaceAll('`', '')
    return {
      ...section,
      title: task,
      otherNames: OF_ROWS[tool.replaceAll('`', '')] ?? [],
      place: NOT_DONE,
      tasks: ['', NOT_DONE],
      summary: '',
      text,
    }
  })

/**
 * An entry for each heading of a rendered guide. The guide's purpose and the name of its file, such as
 * "migrating", stand as the tasks of its first section.
 */
export const entriesOfGuide = (guide, file, url, page) => {
  const sections = Array.from(page.matchAll(SECTION), ([, anchor, heading, body]) => ({
    anchor,
    title: textOf(heading),
    prose: body.replace(/<pre[^]*?<\/pre>/g, ''),
  }))
  const entries = sections.map(({ anchor, title, prose }, index) => ({
    title,
    otherNames: [],
    place: title === guide ? 'Guide' : guide,
    url: `${url}#${anchor}`,
    isGuide: true,
    isMain: index === 0 || !BACKGROUND.includes(file),
    tasks: index === 0 ? [purposeOf(file), basename(file, '.md')] : ['', ''],
    summary: summaryOf(textOf(prose.match(/<p>[^]*?<\/p>/)?.[0] ?? prose)),
    // A heading without text of its own is described by the headings after it.
    text:
      textOf(prose) ||
      sections
        .slice(index + 1)
        .map(each => each.title)
        .join(' · '),
    order: 2000,
  }))
  return entries.flatMap(entry => (entry.title === NOT_DONE ? entriesOfTasksNotDone(entry) : entry))
}
