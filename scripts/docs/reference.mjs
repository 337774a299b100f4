// Makes the pages of docs/reference/ from the doc comments.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ReflectionKind } from 'typedoc'
import { MarkdownPageEvent } from 'typedoc-plugin-markdown'
import { GROUPS, readProject } from './typedoc.mjs'

const out = mkdtempSync(join(tmpdir(), 'ponystring-'))

const { app, project } = await readProject({
  plugin: ['typedoc-plugin-markdown'],
  out,
  readme: 'none',
  router: 'module',
  // A bare name would take the anchor of the function `search` or `normalize`.
  pageTitleTemplates: { module: 'ponystring/{name}' },
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  parametersFormat: 'table',
  // A table's cell cannot hold the lists that describe some options.
  interfacePropertiesFormat: 'list',
})

const indexOf = ({ router }) => {
  const sectionOf = group => {
    const links = group
      .getChildrenByKind(ReflectionKind.Function | ReflectionKind.Variable)
      .map(child => `[\`${child.name}\`](${router.getFullUrl(child)})`)
    return `## [${group.name}](${group.name}.md)\n\n${GROUPS[group.name]}\n\n${links.join(' ·\n')}\n`
  }
  return [
    '# Reference\n',
    "Each function's signature, rules and examples, by group. To look one up by task, see\n" +
      '[Every function](../functions.md).\n',
    ...project.children.map(sectionOf),
  ].join('\n')
}

app.renderer.on(MarkdownPageEvent.END, page => {
  // A table of type parameters only repeats the signature above it.
  const withoutRepeats = page.contents.replace(/^#+ Type Parameters\n\n(?:\|.*\n)+\n/gm, '')
  // The plugin drops the parentheses of `readonly (A | B)[]`.
  const mended = withoutRepeats.replace(/readonly (\w+(?: \\?\| \w+)+)\[\]/g, 'readonly ($1)[]')
  page.contents = page.model === project ? indexOf(app.renderer) : mended
})
await app.generateOutputs(project)

/** The text of each page, by its file's name. */
export const reference = new Map(
  readdirSync(out).map(file => [file, readFileSync(join(out, file), 'utf8')]),
)
rmSync(out, { recursive: true })
