// Makes the pages of docs/reference/: one for each group, and an index.
import { GROUPS, introductionOf } from '../groups.mjs'
import { articleOf } from './article.mjs'
import { EXPORTS } from './exports.mjs'

const valuesOf = group => EXPORTS.filter(each => each.group === group && !each.isType)
const typesOf = group => EXPORTS.filter(each => each.group === group && each.isType)

/** As on GitHub: a heading in lower case, with a number if an earlier one is alike, as `Html` is. */
const anchorOf = target => {
  const anchor = target.name.toLowerCase()
  const alike = [...valuesOf(target.group), ...typesOf(target.group)].filter(
    ({ name }) => name.toLowerCase() === anchor,
  )
  return alike[0] === target ? anchor : `${anchor}-${alike.indexOf(target)}`
}

const urlFrom = group => target =>
  `${target.group === group ? '' : `${target.group}.md`}#${anchorOf(target)}`

const linksTo = (exports, urlOf) =>
  exports.map(each => `[\`${each.name}\`](${urlOf(each)})`).join(' ·\n')

const pageOf = group => {
  const urlOf = urlFrom(group)
  const sectionOf = (title, exports) =>
    exports.length === 0
      ? []
      : [`## ${title}`, ...exports.map(each => `### ${each.name}\n\n${articleOf(each, urlOf)}`)]
  return [
    // A bare name would take the anchor of the function `search` or `normalize`.
    `# ponystring/${group}`,
    introductionOf(group),
    linksTo(valuesOf(group), urlOf),
    ...sectionOf('Functions', valuesOf(group)),
    ...sectionOf('Types', typesOf(group)),
  ]
}

const index = [
  '# Reference',
  "Each function's import, size, example, rules and signature, by group. To look one up by task, see\n" +
    '[Every function](../functions.md).',
  'A [size](../performance.md#size) is that of the function alone, minified and gzipped. Functions share\n' +
    'code and tables, so several weigh less than their sum.',
  ...Object.entries(GROUPS).flatMap(([group, purpose]) => [
    `## [${group}](${group}.md)`,
    purpose,
    linksTo(
      valuesOf(group).filter(({ original }) => !original),
      urlFrom('README'),
    ),
  ]),
]

const pages = [['README', index], ...Object.keys(GROUPS).map(group => [group, pageOf(group)])]

/** The text of each page, by its file's name. */
export const reference = new Map(
  pages.map(([name, paragraphs]) => [`${name}.md`, `${paragraphs.join('\n\n')}\n`]),
)
