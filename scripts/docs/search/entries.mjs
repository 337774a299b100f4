// What the site's search can find: each function and type, and each section of a guide.
import { readFileSync } from 'node:fs'
import { collapseSpace, decodeEntities, sentences, truncateAtWord } from 'ponystring'
import { Comment } from 'typedoc'

/** The rows of the tables that say which functions do a task. */
const tasksIn = path =>
  Array.from(readFileSync(path, 'utf8').matchAll(/^\| (.*?) *\|(.*)\|$/gm), ([, task, names]) => ({
    task,
    names: names.match(/(?<=`)\w+/g) ?? [],
  }))

const commonTasks = tasksIn('docs/getting-started.md')
const allTasks = tasksIn('docs/functions.md')

const tasksOf = (name, rows) =>
  rows
    .filter(({ names }) => names.includes(name))
    .map(({ task }) => task)
    .join('. ')

const summaryOf = text => truncateAtWord(130)(([...sentences(text)][0] ?? '').trim())

/** `isMain` is false for a type, and for a function's twin in `fp`. */
export const entryOfExport = (reflection, url, isMain) => {
  const { name, parent, signatures = [], children = [] } = reflection
  const comments = [reflection, ...signatures.slice(0, 1), ...children].map(each => each.comment)
  const parts = comments.flatMap(comment => comment?.summary ?? [])
  const text = collapseSpace(Comment.combineDisplayParts(parts).replaceAll('`', ''))
  const tasks = [commonTasks, allTasks].map(rows => (isMain ? tasksOf(name, rows) : ''))
  // Among equal matches, the function that its common task names first comes first.
  const place = commonTasks.flatMap(({ names }) => names).indexOf(name)
  const order = isMain ? (place < 0 ? 1000 : place) : 3000
  return { title: name, place: parent.name, url, tasks, summary: summaryOf(text), text, order }
}

const textOf = markup =>
  collapseSpace(decodeEntities(markup.replace(/<\/(?:t[dh]|p|li)>/g, ' ').replace(/<[^>]*>/g, '')))

/** An entry for each heading of a rendered guide. */
export const entriesOfGuide = (guide, url, page) =>
  Array.from(
    page.matchAll(
      /<h[123] id="([^"]*)"[^>]*>(.*?)<\/h[123]>([^]*?)(?=<h[123] id=|<div class="col-sidebar)/g,
    ),
    ([, anchor, heading, section]) => {
      const prose = section.replace(/<pre[^]*?<\/pre>/g, '')
      return {
        title: textOf(heading),
        place: guide,
        url: `${url}#${anchor}`,
        tasks: ['', ''],
        summary: summaryOf(textOf(prose.match(/<p>[^]*?<\/p>/)?.[0] ?? prose)),
        text: textOf(prose),
        order: 2000,
      }
    },
  )
