// Writes site/: the README, the guides and the reference as pages with a search box, and the
// playground. Any static host can serve the folder.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { JSX, PageEvent, ReflectionKind } from 'typedoc'
import { readProject } from './typedoc.mjs'

const PLAYGROUND = 'docs/playground/index.html'
/** The guides that list functions. Elsewhere a name such as `indent` may be an option or a native. */
const LISTS = ['docs/functions.md', 'docs/getting-started.md', 'docs/reference/README.md']

const read = path => readFileSync(path, 'utf8')

// The guides come in the order of the README's table, after any that it lacks.
const readme = read('README.md')
const guides = [
  ...readdirSync('docs')
    .filter(file => file.endsWith('.md'))
    .map(file => `docs/${file}`),
  'docs/reference/README.md',
  'CONTRIBUTING.md',
].sort((a, b) => readme.lastIndexOf(`(${a})`) - readme.lastIndexOf(`(${b})`))

const { app, project } = await readProject({
  out: 'site',
  readme: 'README.md',
  projectDocuments: guides,
  sort: ['kind', 'alphabetical-ignoring-documents'],
  searchInComments: true,
  searchInDocuments: true,
  navigationLinks: { Playground: PLAYGROUND },
  customCss: 'scripts/docs/site.css',
  headings: { readme: false, document: false },
  useFirstParagraphOfCommentAsSummary: true,
  hideGenerator: true,
  githubPages: false,
  includeHierarchySummary: false,
  visibilityFilters: {},
})

const pathOf = guide => guides[project.documents.indexOf(guide)]
for (const guide of project.documents) guide.name = read(pathOf(guide)).match(/^# (.*)/)[1]

const functionsOf = group =>
  group.getChildrenByKind(ReflectionKind.Function | ReflectionKind.Variable)

for (const group of project.children) {
  // A link to a Markdown page of the reference leads to that group's page here.
  project.files.registerReflection(resolve(`docs/reference/${group.name}.md`), group)
  // A search lists functions before types and before their twins in `fp`, and no re-exports.
  for (const each of functionsOf(group)) each.relevanceBoost = group.name === 'fp' ? 1 : 4
  for (const each of group.getChildrenByKind(ReflectionKind.Reference)) each.relevanceBoost = 0
}

/** Links each function's name in a list to the function's page. */
const withFunctionLinks = (contents, urlOf) =>
  contents.replace(
    /(<a href="[^"]*modules\/(\w+)\.html#\w+">)?(<code>(\w+)(?:\(…\))?<\/code>)(<\/a>)?/g,
    (whole, opened, groupName, code, name, closed) => {
      const groups = project.children.filter(group => !groupName || group.name === groupName)
      const found = groups.flatMap(functionsOf).find(each => each.name === name)
      const isInOtherLink = !opened !== !closed
      return found && !isInOtherLink ? `<a href="${urlOf(found)}">${code}</a>` : whole
    },
  )

app.renderer.hooks.on('head.end', () => JSX.createElement('link', { rel: 'icon', href: 'data:,' }))
app.renderer.on(PageEvent.END, page => {
  // TypeDoc writes a navigation link as it is given, whatever the page's depth.
  const href = posix.relative(posix.dirname(page.url), PLAYGROUND)
  page.contents = page.contents.replaceAll(`href="${PLAYGROUND}"`, `href="${href}"`)
  if (LISTS.includes(pathOf(page.model)))
    page.contents = withFunctionLinks(page.contents, to =>
      app.renderer.router.relativeUrl(page.model, to),
    )
})
await app.generateOutputs(project)

for (const file of readdirSync('dist').filter(name => name.endsWith('.min.js')))
  cpSync(`dist/${file}`, `site/dist/${file}`)
cpSync('docs/playground', 'site/docs/playground', { recursive: true })
// The package has no rendered pages, so the original links to the Markdown.
writeFileSync(`site/${PLAYGROUND}`, read(PLAYGROUND).replace('../functions.md', '../../index.html'))
