// Reads the source with TypeDoc, which makes the site's frame: its pages, menus and lists.
import { Application, Comment, Converter, ReflectionFlag, ReflectionKind } from 'typedoc'
import { GROUPS, introductionOf } from './groups.mjs'

/** TypeDoc takes a function for a variable if its `const` has a type annotation. */
const fileAsFunctions = ({ project }) => {
  for (const variable of project.getReflectionsByKind(ReflectionKind.Variable)) {
    const signatures = variable.type.declaration?.signatures
    if (!signatures) continue
    for (const signature of signatures) {
      signature.comment ??= variable.comment
      Object.assign(signature, { name: variable.name, parent: variable })
    }
    const kind = ReflectionKind.Function
    Object.assign(variable, {
      kind,
      signatures,
      type: undefined,
      comment: undefined,
      defaultValue: undefined,
    })
    variable.setFlag(ReflectionFlag.Const, false)
  }
}

export const readProject = async options => {
  const app = await Application.bootstrapWithPlugins({
    entryPoints: Object.keys(GROUPS).map(group => `src/${group}/index.ts`),
    sortEntryPoints: false,
    disableSources: true,
    // Leaves out the members that `Units` inherits from `Uint16Array`.
    excludeExternals: true,
    groupOrder: ['Documents', 'Modules', 'Functions', 'Variables', '*'],
    // Anchors are given out in this order, which has to be the page's: `html` before `Html`.
    kindSortOrder: ['Document', 'Module', 'Function', 'Variable'],
    // The build has checked the types.
    skipErrorChecking: true,
    validation: { notExported: false },
    logLevel: 'Warn',
    ...options,
  })
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, fileAsFunctions)
  const project = await app.convert()
  for (const group of project.children)
    group.comment = new Comment([{ kind: 'text', text: introductionOf(group.name) }])
  return { app, project }
}
