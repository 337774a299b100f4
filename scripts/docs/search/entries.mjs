// What the site's search can find: each function and type, and each section of a guide.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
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
  return {
    title: name,
    place: parent.name,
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

/**
 * An entry for each heading of a rendered guide. The name of the guide's file, such as "migrating", stands as
 * the task of its first section.
 */
export const entriesOfGuide = (guide, file, url, page) => {
  const sections = Array.from(page.matchAll(SECTION), ([, anchor, heading, body]) => ({
    anchor,
    title: textOf(heading),
    prose: body.replace(/<pre[^]*?<\/pre>/g, ''),
  }))
  return sections.map(({ anchor, title, prose }, index) => ({
    title,
    place: title === guide ? 'Guide' : guide,
    url: `${url}#${anchor}`,
    isGuide: true,
    isMain: true,
    tasks: ['', index === 0 ? basename(file, '.md') : ''],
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
}
