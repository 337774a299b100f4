import { tagOf } from '../../../core/check/checks.js'
import { encodeComponent } from '../../../encoding/url/internal/component.js'
import { Part, type Place, unmarked } from './parts.js'

/** What a value is to the URL, given as the characters that it keeps unencoded. */
export const enum Role {
  Component = '',
  Scheme = '+',
  Host = ':[]',
  Path = "/!$&'()*+,:;=@[]%?#",
  FilePath = "/!$&'()*+,:;=@[]",
  Parameters = '%&*+=',
  Mailbox = '@',
  Phone = '+',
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
    part === Part.Host && /[^:]$/.test(before) && /^[ {}]*(?:[/\\?#]|$)/.test(after) && Role.Path
  )
}

const roleInHost = (before: string, text: string): Role => {
  if (!/(?:^|@)\[?$/.test(before)) return Role.Component
  const isAddress = /^\[[\da-f:.]+\](?::\d+)?$/i.test(/\[$/.test(before) ? `[${text}]` : text)
  return isAddress || /^[\w.\x80-\uffff-]+:\d+$/.test(text) ? Role.Host : Role.Component
}

const roleOf = ([part, scheme, before, after]: Place, value: unknown, text: string): Role => {
  if (part === Part.Scheme) return Role.Scheme
  if (part === Part.Query && tagOf(value) === 'URLSearchParams' && /(?:[?#&]|&amp;)$/.test(before))
    return Role.Parameters
  if (scheme === 'tel:' || (scheme === 'sms:' && part !== Part.Query && !/=/.test(before)))
    return Role.Phone
  if (scheme === 'data:' && /,$/.test(before) && /^[\w+/=]*$/.test(text)) return Role.Base64
  if (part === Part.Host) return roleInHost(before, text)
  if (part !== Part.Path) return Role.Component
  if (scheme === 'mailto:' && !/[^,]$/.test(before) && !/^[^?,]*@/.test(after)) return Role.Mailbox
  return Role.Component
}

/** What to write for a value that is no base and no path. The commas between recipients stay. */
export const write = (name: string, place: Place, value: unknown, items: string[]): string => {
  const [, scheme] = place
  const role = roleOf(place, value, items.join())
  const isList = role === Role.Mailbox || (role === Role.Phone && scheme === 'sms:')
  const encode = (text: string): string => encodeAs(name, role, text)
  return isList ? items.filter(Boolean).map(encode).join() : encode(items.join())
}
