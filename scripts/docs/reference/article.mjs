// Writes what the reference says of one export, as Markdown. The site shows the same text.
import { inKilobytes, readRecord, recordedIn } from '../../sizes/record.mjs'
import { pathsOf } from '../groups.mjs'
import { EXPORTS } from './exports.mjs'
import { exportNamed, linkerFor, typesOf } from './links.mjs'

/** A first paragraph of up to this many characters is not split. */
const SHORT = 160

/** The first sentence, with the cost if that comes next. No stop inside a span of code ends it. */
const FIRST_SENTENCE = /^(?:`[^`]*`|[^`])*?\.\s+(?!O\()(?=[A-Z`])/

const record = readRecord()

const block = code => `\`\`\`ts\n${code}\n\`\`\``

const itemOf = ({ name, description }) =>
  `- \`${name}\`: ${description.replace(/\n(?=.)/g, '\n  ')}`

const listOf = items => items.map(itemOf).join('\n\n')

const costOf = ({ name, group }) => {
  const { root, lite } = recordedIn(record, group === 'fp' ? `fp/${name}` : name)
  const [path] = pathsOf(group)
  const litePath = path.replace('ponystring', 'ponystring/lite')
  return `**${inKilobytes(root)} KB** gzipped, or **${inKilobytes(lite)} KB** from \`${litePath}\`.`
}

/** A description as what comes before the example, and the rules that come after it. */
const splitAtExample = description => {
  const [paragraph] = description.split('\n\n')
  const sentence = paragraph.length > SHORT ? paragraph.match(FIRST_SENTENCE)?.[0] : undefined
  const lead = sentence ?? paragraph
  return [lead.trim(), description.slice(lead.length).trim()]
}

const namesOf = members => members.map(({ name }) => `\`${name}\``).join(', ')

/** A block of code has no links, so the types in it are linked below it. */
const typeLinksOf = (subject, urlOf) => {
  const links = typesOf(subject).map(type => {
    const options = type.name.endsWith('Options') ? ` (${namesOf(type.members)})` : ''
    return `[\`${type.name}\`](${urlOf(type)})${options}`
  })
  return links.length > 0 && `Types: ${links.join(', ')}.`
}

/** The comment of a function in `literal` tells only of its type. */
const twinOf = ({ name, group }, urlOf) =>
  group === 'literal' &&
  `It is the same function as [\`${name}\`](${urlOf(exportNamed(name))}), which has the rules.`

const partsOfValue = (subject, urlOf) => {
  const { name, group, description, example, code, parameters, original } = subject
  const head = [block(`import { ${name} } from '${pathsOf(group)[0]}'`), costOf(subject)]
  if (original) return [...head, `The same function as [\`${original.name}\`](${urlOf(original)}).`]

  const linked = linkerFor(subject, urlOf)
  const [lead, rules] = splitAtExample(description)
  return [
    ...head,
    linked(lead),
    example && block(example),
    linked(rules),
    twinOf(subject, urlOf),
    block(code),
    linked(listOf(parameters)),
    typeLinksOf(subject, urlOf),
  ]
}

/** For options that have no comment, the functions that take them. */
const purposeOf = type => {
  const takers = EXPORTS.filter(
    each => !each.isType && each.group === type.group && typesOf(each).includes(type),
  )
  return type.name.endsWith('Options') ? `The options of ${namesOf(takers)}.` : ''
}

const partsOfType = (subject, urlOf) => {
  const { name, description, code, members } = subject
  const linked = linkerFor(subject, urlOf)
  // An inherited member is described with its owner, if the owner is in the reference.
  const isOwn = ({ owner }) => owner === name || !exportNamed(owner)
  const described = members.filter(member => member.description && isOwn(member))
  return [
    linked(description || purposeOf(subject)),
    block(code),
    linked(listOf(described)),
    typeLinksOf(subject, urlOf),
  ]
}

/** `urlOf` gives the address of another export, from the page that the article is for. */
export const articleOf = (subject, urlOf) =>
  (subject.isType ? partsOfType : partsOfValue)(subject, urlOf).filter(Boolean).join('\n\n')
