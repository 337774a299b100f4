// Whether values lengthen a host. The comment of `url` has the same rules, in the same order.

import { hasValue, isValue, last, NOTHING, type Pieces, split } from './pieces.js'
import { templateText, templateTextOf, textOf, valueTextOf } from './pieces.js'
import type { Host, Parts } from './read.js'
import { includes, splitEnds } from './text.js'

const WORD = /^\w+$/
const NUMBER = /^\d+$/
const MACHINE_NAME = /^[a-z][\w-]*$/i
const LOCAL_NAME = /^[\w-]*$/

/** With a country's two letters, these make a suffix such as `.co.uk`. */
const SECOND_LEVELS = ['ac', 'co', 'com', 'edu', 'go', 'gov', 'ne', 'net', 'or', 'org']

/** A host, its labels, and the URL that has it. */
interface Subject {
  readonly host: Host
  readonly labels: readonly Pieces[]
  readonly url: Parts
}

const withoutEmpty = (pieces: Pieces): Pieces => pieces.filter(({ text }) => text !== '')

/** The labels between the template's dots, without empty values and without a final dot. */
const labelsOf = (name: Pieces): Pieces[] => {
  const labels = split(withoutEmpty(name), it =>
    isValue(it) ? [it.text] : splitEnds(it.text, '.'),
  )
  return textOf(last(labels)) === '' ? labels.slice(0, -1) : labels
}

/** A label in lower case, if it is a word that the template wrote. */
const templateWord = (label: Pieces): string =>
  !hasValue(label) && WORD.test(textOf(label)) ? textOf(label).toLowerCase() : ''

/** Other schemes may have anything after an IPv6 address. */
const isAddressOffTheWeb = ({ host, url }: Subject): boolean =>
  !url.isSpecial && includes(textOf(host.name), ':')

/** Private suffixes cannot be listed, so `lan` and any word of four letters or more count. */
const isPrivateSuffix = (word: string): boolean => word.length >= 4 || word === 'lan'

/** As in `node${2}` and `node${2}.cluster`. */
const isNumberedMachine = ({ labels }: Subject): boolean => {
  const [first = NOTHING, suffix] = labels
  const name = first.slice(0, -1)
  const isNamed = !hasValue(name) && MACHINE_NAME.test(textOf(name))
  const isLocal = !suffix || (labels.length === 2 && isPrivateSuffix(templateWord(suffix)))
  return isNamed && NUMBER.test(valueTextOf(first)) && isLocal
}

/** A name without a dot is no site. It may be lengthened before `,` or `;`, as in `db${'a'};…`. */
const isListedMachine = ({ host, url }: Subject): boolean =>
  (host !== last(url.hosts) || url.settings.length > 0) &&
  !host.port &&
  LOCAL_NAME.test(textOf(host.name))

/** As in `a.example${'.net'}` and `:80${80}`, but not in `db-${'eu'}`. */
const endsInValue = (pieces = NOTHING): boolean =>
  isValue(last(withoutEmpty(pieces))) && /[^-]$/.test(templateTextOf(pieces))

const endsLastLabel = ({ labels }: Subject): boolean => endsInValue(last(labels))

/** The label that names the site: `shop` in `www.shop.co.uk`, but none in `www.${'shop.com'}`. */
const siteNameOf = (labels: readonly Pieces[]): Pieces => {
  const [top = NOTHING, second = NOTHING, third = NOTHING] = [...labels].reverse()
  if (includes(textOf(top), '.')) return NOTHING
  const isPair = templateWord(top).length === 2 && SECOND_LEVELS.includes(templateWord(second))
  return isPair ? third : second
}

/** As in `${'my'}shop.com` and `shop${'s'}.com`, but not in `${'eu.'}shop.com` or `${'my'}-shop.com`. */
const joinsSiteName = ({ labels }: Subject): boolean =>
  siteNameOf(labels).some((piece, index, name) => {
    if (!isValue(piece)) return false
    const rest = name.slice(index + 1)
    const isSubdomain = includes(piece.text.slice(-1) + textOf(rest), '.')
    const isBeforeWord = /^\w/.test(templateText(rest[0])) && !isSubdomain
    const isAfterWord = /\w$/.test(templateText(name[index - 1]))
    return isBeforeWord || (isAfterWord && rest.every(it => isValue(it) || WORD.test(it.text)))
  })

/** Other schemes may have text in the port's place. */
const continuesPort = ({ host: { port }, url }: Subject): boolean =>
  endsInValue(port) && (url.isSpecial || NUMBER.test(textOf(port)))

/** A host that fits one of these rules is not lengthened. */
const EXEMPTIONS = [
  isAddressOffTheWeb, // Address off the web
  isNumberedMachine, // Numbered machine
  isListedMachine, // Listed machine
]

/** Any other host is, if it fits one of these. */
const LENGTHENINGS = [
  endsLastLabel, // Last label
  joinsSiteName, // Site name
  continuesPort, // Port
]

export const isLengthened = (host: Host, url: Parts): boolean => {
  const subject = { host, labels: labelsOf(host.name), url }
  const fits = (rule: (subject: Subject) => boolean): boolean => rule(subject)
  return LENGTHENINGS.some(fits) && !EXEMPTIONS.some(fits)
}
