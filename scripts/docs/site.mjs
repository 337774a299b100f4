// Writes site/: the README, the guides and the reference as pages with a search box, and the
// playground. Any static host can serve the folder.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { build } from 'esbuild'
import { DefaultTheme, JSX, OptionDefaults, PageEvent, ReflectionKind } from 'typedoc'
import { articleOf } from './reference/article.mjs'
import { EXPORTS } from './reference/exports.mjs'
import { entriesOfGuide, entryOfExport } from './search/entries.mjs'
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
  theme: 'articles',
  readme: 'README.md',
  projectDocuments: guides,
  sort: ['kind', 'alphabetical-ignoring-documents'],
  navigationLinks: { Playground: PLAYGROUND },
  highlightLanguages: [...OptionDefaults.highlightLanguages, 'jsx'],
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

// A link to a Markdown page of the reference leads to that group's page here.
for (const group of project.children)
  project.files.registerReflection(resolve(`docs/reference/${group.name}.md`), group)

const exportOf = ({ name, parent }) =>
  EXPORTS.find(each => each.name === name && each.group === parent?.name)

const reflectionOf = ({ group, name }) => project.getChildByName([group, name])

/** The page of an export holds its article from the reference, in place of TypeDoc's tables. */
class ArticleTheme extends DefaultTheme {
  getRenderContext(page) {
    const context = super.getRenderContext(page)
    const subject = exportOf(page.model)
    if (subject) {
      const article = articleOf(subject, target => context.urlTo(reflectionOf(target)))
      context.reflectionTemplate = () => context.displayParts([{ kind: 'text', text: article }])
    }
    return context
  }
}
app.renderer.defineTheme('articles', ArticleTheme)

const entries = []

const addEntries = ({ model, url, contents }) => {
  if (model === project) entries.push(...entriesOfGuide('README', 'README.md', url, contents))
  else if (model.isDocument()) {
    // These two only list functions, which have entries of their own.
    if (!/functions|reference/.test(pathOf(model)))
      entries.push(...entriesOfGuide(model.name, pathOf(model), url, contents))
  } else if (exportOf(model)) entries.push(entryOfExport(exportOf(model), url))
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

/** Gives each cell the name of its column, which a phone shows in place of the table's head. */
const withColumnNames = contents =>
  contents.replace(/<table>[^]*?<\/table>/g, table => {
    const names = table.match(/(?<=<th>).*?(?=<\/th>)/g).map(name => name.replace(/<.*?>/g, ''))
    let cell = 0
    return table.replace(/<td>/g, () => `<td data-column="${names[cell++ % names.length]}">`)
  })

/**
 * Runs in each page. By `load`, the script of the search has either removed the theme's note, "Preparing",
 * or failed. The theme itself misses an error that comes early, and a script that arrives broken.
 */
const reportMissingSearch = () => {
  const note = document.querySelector('#tsd-search-status > div')
  if (note) note.textContent = 'The search could not be loaded. Reload the page to try again.'
}

app.renderer.hooks.on('head.end', () =>
  JSX.createElement(JSX.Raw, {
    html: `<link rel="icon" href="data:,"/><script>addEventListener('load', ${reportMissingSearch})</script>`,
  }),
)
app.renderer.on(PageEvent.END, page => {
  addEntries(page)
  // TypeDoc writes a navigation link as it is given, whatever the page's depth.
  const href = posix.relative(posix.dirname(page.url), PLAYGROUND)
  page.contents = withColumnNames(page.contents).replaceAll(
    `href="${PLAYGROUND}"`,
    `href="${href}"`,
  )
  if (LISTS.includes(pathOf(page.model)))
    page.contents = withFunctionLinks(page.contents, to =>
      app.renderer.router.relativeUrl(page.model, to),
    )
})
await app.generateOutputs(project)

// In place of TypeDoc's index, whose hits are bare names.
entries.sort((a, b) => a.order - b.order)
await build({
  stdin: {
    contents: `import { start } from './scripts/docs/search/box.js'
      const run = () => start(${JSON.stringify(entries)})
      document.readyState === 'loading' ? addEventListener('DOMContentLoaded', run) : run()`,
    resolveDir: '.',
  },
  bundle: true,
  minify: true,
  outfile: 'site/assets/search.js',
})

for (const file of readdirSync('dist').filter(name => name.endsWith('.min.js')))
  cpSync(`dist/${file}`, `site/dist/${file}`)
cpSync('docs/playground', 'site/docs/playground', { recursive: true })
// The package has no rendered pages, so the original links to the Markdown.
writeFileSync(`site/${PLAYGROUND}`, read(PLAYGROUND).replace('../functions.md', '../../index.html'))
