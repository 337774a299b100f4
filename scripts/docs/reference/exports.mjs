// Reads each export of each group from the source: its doc comment, and its declaration as code.
import { format } from 'prettier'
import { ts } from '../../build/modules.mjs'
import { GROUPS } from '../groups.mjs'

const { factory, NodeBuilderFlags, SymbolFlags, SyntaxKind } = ts

/** Narrow, so that a signature fits the site's column. */
const STYLE = { parser: 'typescript', semi: false, singleQuote: true, printWidth: 76 }
const IN_FULL = NodeBuilderFlags.NoTruncation | NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope

const indexOf = group => `src/${group}/index.ts`

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.')
const program = ts.createProgram(Object.keys(GROUPS).map(indexOf), options)
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true })

const printed = (node, beside) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, beside.getSourceFile())
    .replace(/^export (?:declare )?|import\("[^"]*"\)\./g, '')

/** The `description` and `example` of a node's doc comment, and the `parameters` that it describes. */
const commentOf = node => {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.getText() ?? ''
  const text = comment.slice('/**'.length, -'*/'.length).replace(/^ *\* ?/gm, '')
  const [description, ...tags] = text.trim().split(/^(?=@(?:param|example)\b)/m)
  return {
    description: description.trim(),
    example: tags
      .find(tag => tag.startsWith('@example'))
      ?.replace('@example', '')
      .trim(),
    parameters: tags
      .filter(tag => tag.startsWith('@param'))
      .map(tag => tag.trim().match(/^@param (?<name>\w+) (?<description>.*)/s).groups),
  }
}

/** Whether a default value tells a reader something, as `' '` does, and `{}` does not. */
const isTelling = value => /^(?:['\d-]|Infinity$|true$|false$)/.test(value.getText())

/** A parameter as the compiler writes it, but with its default value, which a type has lost. */
const withDefault = (parameter, { initializer } = {}) =>
  initializer && isTelling(initializer)
    ? factory.createParameterDeclaration(
        undefined,
        undefined,
        parameter.name,
        undefined,
        parameter.type,
        factory.createIdentifier(initializer.getText()),
      )
    : parameter

/** A function type without its member `'~given'`, which `literal` has only for the compiler. */
const withoutMarker = type => {
  const [call, marker] = type.members ?? []
  return marker?.name?.text === '~given'
    ? factory.createFunctionTypeNode(call.typeParameters, call.parameters, call.type)
    : type
}

const signatureOf = (name, signature, node) => {
  const { typeParameters, parameters, type } = checker.signatureToSignatureDeclaration(
    signature,
    SyntaxKind.CallSignature,
    node,
    IN_FULL,
  )
  const written = signature.getDeclaration().parameters
  const all = parameters.map((parameter, index) => withDefault(parameter, written[index]))
  const shown = factory.createCallSignature(typeParameters, all, withoutMarker(type))
  return `function ${name}${printed(shown, node)}`
}

const valueOf = (name, symbol, node) => {
  const type = checker.getTypeOfSymbol(symbol)
  const signatures = type.getCallSignatures()
  if (signatures.length === 0)
    return `const ${name}: ${printed(checker.typeToTypeNode(type, node, IN_FULL), node)}`
  return signatures.map(signature => signatureOf(name, signature, node)).join('\n')
}

/** The members of an interface, inherited ones too, each with the `owner` that declares it. */
const membersOf = node =>
  checker
    .getTypeAtLocation(node)
    .getProperties()
    .flatMap(({ declarations = [] }) => declarations.slice(0, 1))
    .filter(member => !program.isSourceFileDefaultLibrary(member.getSourceFile()))
    .map(member => ({
      name: member.name.getText(),
      owner: member.parent.name?.text,
      description: commentOf(member).description,
    }))

const describe = async (group, exported) => {
  const { name } = exported
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
  const node = symbol.valueDeclaration ?? symbol.declarations[0]
  const isType = !symbol.valueDeclaration
  const code = isType ? printed(node, node) : valueOf(name, symbol, node)
  return {
    name,
    group,
    symbol,
    isType,
    ...commentOf(node),
    code: (await format(code, STYLE)).trim(),
    members: ts.isInterfaceDeclaration(node) ? membersOf(node) : [],
  }
}

const exportsOfGroup = group =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(indexOf(group))))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map(exported => describe(group, exported))

const described = await Promise.all(Object.keys(GROUPS).flatMap(exportsOfGroup))

/** Every export, by group and then by name. One that an earlier group has too knows its `original`. */
export const EXPORTS = described.map(each => {
  const first = described.find(({ symbol }) => symbol === each.symbol)
  return first === each ? each : { ...each, original: first }
})
