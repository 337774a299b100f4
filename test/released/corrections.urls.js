// The corrections to `url` and `html`, in the format that corrections.js describes.
import { template } from '../tag/template.js'

const functions = ['url', 'html']
const callOf =
  (source, ...values) =>
  () => [[template(...source.split('§')), ...values]]

const textOf = value => [value].flat(Infinity).join('')
const isTrusted = value => value?.[Symbol.toStringTag] === 'Url'
const isRefusal = result => result.threw !== undefined || result.includes('about:invalid')

/** The template's source, with what `show` makes of each value that `unsafeUrl` did not wrap. */
const sourceOf = ({ last: [literals, ...values] }, show) =>
  literals
    .reduce((source, literal, index) => {
      const value = values[index - 1]
      return source + (isTrusted(value) ? value : show(textOf(value), index - 1)) + literal
    })
    .replace(/[\t\n]/g, '')

const START_OF_URL = /^(?:<meta.*?url=|<.*?(?:href|src|srcset|action)="|<p.*?url\(')? */
const urlIn = text => text.replace(START_OF_URL, '').replace(/(?: 1x,.*|(?:'\))?">.*)$/s, '')
const marked = difference => urlIn(sourceOf(difference, () => '§'))
const spelled = difference => urlIn(sourceOf(difference, text => text))

/** Whether two results differ only in what is percent-encoded, and in what `dropped` matches. */
const isSameDecoded = ({ before, after }, dropped) => {
  const decoded = text => (unescape(text) === text ? text : decoded(unescape(text)))
  const plain = text => decoded(text).replaceAll('&amp;', '&').replaceAll('&#39;', "'")
  return (
    !isRefusal(after) && plain(before).replace(dropped, '') === plain(after).replace(dropped, '')
  )
}

const ON_THE_WEB = /^(?:(?:https?|wss?|ftp|file):|[/\\])/i
const HOSTS = /^(?:[^/?#:]*:\/\/|(?:https?|wss?|ftp):|[/\\]{2})[/\\]*(?:[^/\\?#]*@)?([^/?#]*)/i
const hostsOf = url => HOSTS.exec(url)?.[1] ?? ''

/** A backslash before the path, or no host after the slashes that begin the URL. */
const ODD_START = /^[^/]*(?:\/\/[^/?#]*)?\\|^\/\/[?#]/
/** A final dot, a space, text after an IPv6 address, or a dot in a port. */
const ODD_HOST = /\.(?:[.:,;]|$)| |\][^:,;]|:[^,;\]]*\./
/** Only a connection string has a list of hosts, or settings. */
const hasNoList = url => ON_THE_WEB.test(url) || /^(?:data:|\W)/.test(url)

const hasOddHost = difference =>
  [spelled(difference), urlIn(sourceOf(difference, text => text && 'x'))].some(
    url =>
      ODD_START.test(url) ||
      ODD_HOST.test(hostsOf(url)) ||
      (hasNoList(url) && /[,;]/.test(hostsOf(url))),
  )

const EMPTY_LABEL = /^\.|\.\./
const DOTS_AND_SPACES_AT_END = /(?:^|[/\\])(?:\.|%2e){1,2}(?: |%20)+$/i

/** The URL Standard judges only the web's URLs. `docker://node:alpine` has a parser of its own. */
const isUnreadable = url =>
  (ON_THE_WEB.test(url) && !URL.canParse(url, 'ws://page.example')) ||
  EMPTY_LABEL.test(hostsOf(url)) ||
  DOTS_AND_SPACES_AT_END.test(url)

export const corrections = [
  {
    title: 'Two values before a host',
    functions,
    loses: true,
    example: callOf('§§//a.example/k', 'http:', 'b.example'),
    applies: difference => /^§§+\/\//.test(marked(difference)) && isRefusal(difference.after),
  },
  {
    title: 'A percent sign in a path',
    functions,
    example: callOf('https://a.example§', '/50% off'),
    // A path that ends in `%25` may be followed by another, and an array there has no commas.
    applies: difference =>
      difference.last.slice(1).some(value => /^[/?#].*%(?![\da-f]{2})/is.test(textOf(value))) &&
      isSameDecoded(difference, /,/g),
  },
  {
    title: 'Media types with parameters',
    functions,
    example: callOf('data:§,a', 'text/csv;charset=utf-8'),
    applies: difference =>
      /^data:[^,;]*§/.test(marked(difference)) &&
      difference.last.slice(1).some(value => /[;" \t\n]/.test(textOf(value))) &&
      isSameDecoded(difference, /["\s]/g),
  },
  {
    title: 'Numbered machines under .lan',
    functions: ['html'],
    loses: true,
    example: callOf('<a href="http://node§.lan">', 2),
    // Where code is loaded, the host is now refused by an error, as `node${2}.local` is.
    applies: difference => /\d\.lan\b/.test(spelled(difference)) && isRefusal(difference.before),
  },
  {
    // A call is sensible if a parser of its scheme finds each value in the part where the template
    // put it. Any other call may be refused, and a refused one may be accepted if it is harmless.
    title: 'URLs that no parser reads as written',
    functions,
    loses: true,
    example: callOf('http://a.example:§,b.example:80', 80),
    applies: difference => {
      const { before, after } = difference
      if (isRefusal(before)) return hasOddHost(difference)
      if (isRefusal(after)) return isUnreadable(urlIn(before))
      return hasOddHost(difference) && isSameDecoded(difference, /[,[\]]/g)
    },
  },
]
