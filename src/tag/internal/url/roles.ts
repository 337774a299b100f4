import { tagOf } from '../../../core/check/checks.js'
import { encodeComponent } from '../../../encoding/url/internal/component.js'
import { isIpv6 } from './checks.js'
import { isSpecial, Part, type Place, unmarked } from './parts.js'

/** What a value is to the URL, given as the characters that it keeps unencoded. */
export const enum Role {
  Component = '',
  Scheme = '+',
  Host = ':[]',
  Ipv6 = ':',
  Path = "/!$&'()*+,:;=@[]%?#",
  /** In a file's name, `%`, `?` and `#` are characters like any other. */
  FilePath = "/!$&'()*+,:;=@[]",
  Parameters = '%&*+=',
  // RFC 6068, RFC 5724 and RFC 3966 give `@` and `+` a meaning only when they are not encoded.
  Mailbox = '@',
  Phone = '+',
  MediaType = '/+',
  Base64 = '/+=',
}

export const encodeAs = (name: string, role: Role, text: string): string =>
  role
    ? text.replace(/[^\0-\x7f]+|\W/g, it => (role.indexOf(it) < 0 ? encodeComponent(name, it) : it))
    : encodeComponent(name, text)

/** The role of text that begins with `/`, `?` or `#`, if the host before it is complete. */
export const pathRole = ([part, scheme, before, after]: Place, text: string): Role | false => {
  if (scheme === 'file:' && part !== Part.Path && text[0] === '/' && !unmarked(before))
    return Role.FilePath
  return (
    part === Part.Host &&
    /[^ @:.,[-]$/.test(before) &&
    /^[ {}]*(?:[/\\?#]|$)/.test(after) &&
    Role.Path
  )
}

const roleInHost = (before: string, after: string, text: string): Role => {
  // In a subdomain, a colon would cut off the template's own domain.
  if (!/(?:^|[@,])\[?$/.test(before) || /^[\w{}.-]*\.[a-z]/i.test(after)) return Role.Component
  if (isIpv6(text)) return Role.Ipv6
  // Before the template's own port, or inside its brackets, a value brings no port.
  const hasPort = /^[\w.\x80-\uffff-]+:\d+$/.test(text) && !/^[{}]*[:\]]/.test(after)
  return hasPort || /^\[[\da-f:.]+\](?::\d+)?$/i.test(text) ? Role.Host : Role.Component
}

const roleOf = ([part, scheme, before, after]: Place, value: unknown, text: string): Role => {
  if (part === Part.Scheme) return Role.Scheme
  if (part === Part.Query && tagOf(value) === 'URLSearchParams' && /(?:[?#&]|&amp;)$/.test(before))
    return Role.Parameters
  if (scheme === 'tel:' || (scheme === 'sms:' && part !== Part.Query && !/=/.test(before)))
    return Role.Phone
  if (scheme === 'data:' && /,$/.test(before) && /^[\w+/=]*$/.test(text)) return Role.Base64
  if (part === Part.Host) return roleInHost(before, after, text)
  if (part !== Part.Path) return Role.Component
  if (scheme === 'data:' && /^[\w.+-]+\/[\w.+-]+$/.test(unmarked(before) + text))
    return Role.MediaType
  if (scheme === 'mailto:' && !/[^,]$/.test(before) && !/^[^?,]*@/.test(after)) return Role.Mailbox
  return Role.Component
}

/** Whether a hole takes a list of hosts or recipients, so that the commas between its items stay. */
const takesList = ([part, scheme, before, after]: Place, role: Role): boolean =>
  role === Role.Mailbox ||
  (role === Role.Phone && scheme === 'sms:') ||
  (part === Part.Host &&
    !isSpecial(scheme) &&
    !/[^@,]$/.test(before) &&
    /^[{}]*(?:[,;:/?#]|$)/.test(after))

/** What to write for a value that is no base and no path. */
export const write = (name: string, place: Place, value: unknown, items: string[]): string => {
  const [, scheme, before] = place
  const writeText = (text: string): string => {
    const role = roleOf(place, value, text)
    const encoded = encodeAs(name, role, text)
    if (role === Role.Ipv6 && !/\[$/.test(before)) return `[${encoded}]`
    // Only on the web does `+` stand for a space.
    return role === Role.Parameters && !isSpecial(scheme) ? encoded.replace(/\+/g, '%20') : encoded
  }
  return items.length > 1 && takesList(place, roleOf(place, value, ''))
    ? items.filter(Boolean).map(writeText).join()
    : writeText(items.join())
}
