// Makes `ponystring/fp/string` from the declarations in build/: the exports of the root and of
// `fp`, with `string` wherever a signature has text of either kind.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { exportsOf } from './entries.mjs'
import { statementsOf, ts } from './modules.mjs'

const TEXT_TYPES = ['TextLike', 'Like']

const isAboutViews = name => name.includes('Units') || TEXT_TYPES.includes(name)

/** A path as `module` wrote it, as the entry has to write it. */
const rebased = (module, path) => `../../${posix.join(module, '..', path)}`

const referredName = node =>
  (ts.isTypeReferenceNode(node) ? node.typeName : ts.isImportTypeNode(node) && node.qualifier)?.text

/** The code of a declaration or type, with `string` for each of the type names in `strings`. */
const retyped = (node, module, strings = TEXT_TYPES) => {
  if (strings.includes(referredName(node))) return 'string'
  if (ts.isLiteralTypeNode(node) && ts.isImportTypeNode(node.parent))
    return `'${rebased(module, node.literal.text)}'`
  if (ts.isFunctionTypeNode(node)) return signatureOf(node, module, strings)

  const source = node.getSourceFile().text
  let [code, copied] = ['', node.getStart()]
  node.forEachChild(child => {
    code += source.slice(copied, child.getStart()) + retyped(child, module, strings)
    copied = child.end
  })
  return code + source.slice(copied, node.end)
}

/** A function type without the type parameters that only carry the kind of text to its result. */
const signatureOf = (node, module, outer) => {
  const { typeParameters = [], parameters, type } = node
  const names = typeParameters.map(({ name }) => name.text)
  const strings = [...outer, ...names.filter(name => type.getText().includes(`Like<${name}>`))]
  const list = nodes => nodes.map(each => retyped(each, module, strings)).join(', ')
  const kept = list(typeParameters.filter(({ name }) => !strings.includes(name.text)))
  return `${kept && `<${kept}>`}(${list(parameters)}) => ${retyped(type, module, strings)}`
}

/**
 * A function whose result depends on whether it is given text or something else, as `dedent`'s
 * does, stays generic. It gets a last overload for strings, since that is the one `flow` reads.
 */
const typeOf = (type, module) => {
  const plain = retyped(type, module)
  const [given] = type.typeParameters ?? []
  const takesMoreThanText = given?.constraint?.types?.some(
    each => referredName(each) === 'TextLike',
  )
  if (!takesMoreThanText || type.type.getText().includes('=>')) return plain
  return `(${plain}) & (${retyped(type, module, [...TEXT_TYPES, given.name.text])})`
}

/** The statements that declare one export: its own, and the imports and types beside it. */
const declarationsOf = ({ name, local, module }) =>
  statementsOf(readFileSync(`build/${module.replace(/js$/, 'd.ts')}`, 'utf8')).flatMap(node => {
    if (ts.isImportDeclaration(node)) {
      const from = rebased(module, node.moduleSpecifier.text)
      return node.importClause.namedBindings.elements.map(
        each => `import type { ${each.getText().replace(/^type /, '')} } from '${from}';`,
      )
    }
    if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
      return retyped(node, module).replace(/^export /, '')
    const own = node.declarationList?.declarations.find(each => each.name.text === local)
    if (!own) return []
    const comment = node.jsDoc?.at(-1).getText() ?? ''
    const rest = own.type ? `: ${typeOf(own.type, module)}` : ` = ${own.initializer.getText()}`
    return `${comment}\nexport declare const ${name}${rest};`
  })

/** The module's code and its declarations. */
export const stringEntry = () => {
  // Where both have a name, the later one stays.
  const byName = new Map(['index.js', 'fp/index.js'].flatMap(exportsOf).map(it => [it.name, it]))
  const exported = [...byName.values()].filter(({ name }) => !isAboutViews(name))
  const values = exported.filter(({ isType }) => !isType)
  const reexport = ({ name, local, module, isType }) =>
    `export ${isType ? 'type ' : ''}{ ${local} as ${name} } from '../../${module}';`
  const types = [
    ...new Set(values.flatMap(declarationsOf)),
    ...exported.filter(({ isType }) => isType).map(reexport),
  ]
  return { code: values.map(reexport).join('\n'), types: types.join('\n') }
}
