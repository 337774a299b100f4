// Reads a URL from left to right, and names the part that each hole is in. What it reads is an
// outline: the URL with each value in braces, as in `https://{eu}.a.example/{}`. That shows what the
// literals meant, since an empty value still takes a place in it.

/** `Host` has the port and any further hosts, `Settings` follow a `;`, and `Query` has the fragment. */
export const enum Part {
  Scheme,
  User,
  Host,
  Settings,
  Path,
  Query,
}

/**
 * `scheme` is in lower case and has its colon. `before` is the outline of this part so far, and
 * `after` that of all the rest, with its values left empty.
 */
export type Place = readonly [part: Part, scheme: string, before: string, after: string]

export const SCHEME = /^[a-z][a-z\d+.-]*:/i
export const REST_OF_SCHEME = /^[\w{}+.-]*:\/\//
const AUTHORITY = /^((?:https?|wss?|ftp):[/\\]*|[/\\]{2,}|[\w{}+.-]+:\/\/)([^/\\?#]*)/i

export const authorityOf = (url: string): string | undefined => url.split(AUTHORITY)[2]

export const withoutUser = (text = ''): string => text.slice(text.lastIndexOf('@') + 1)

export const unmarked = (outline: string): string => outline.replace(/[{}]/g, '')

/** Whether the URL Standard knows the grammar of its host. A URL without a scheme has the page's. */
export const isSpecial = (url: string): boolean =>
  /^(?:(?:https?|wss?|ftp|file):|[/\\]|$)/i.test(url)

const partAfter = (part: Part, scheme: string, text: string, after: string): Part => {
  if (part === Part.Query || /[?#]/.test(text)) return Part.Query
  if (part === Part.Path || /[/\\]/.test(text)) return Part.Path
  if (/^[^/\\?#]*@/.test(after)) return Part.User
  const isSetting = part === Part.Settings || (/;/.test(withoutUser(text)) && !isSpecial(scheme))
  return isSetting ? Part.Settings : Part.Host
}

/** The place of a hole, given the place of the last hole and the outline between the two. */
export const placeAfter = ([part, scheme, before]: Place, text: string, after: string): Place => {
  if (part !== Part.Scheme) {
    const next = partAfter(part, scheme, text, after)
    return [next, scheme, next === part ? before + text : text, after]
  }
  const start = (before + text).replace(/^[\0- ]+/, '')
  if (/^[\w{}+.-]*$/.test(start) && REST_OF_SCHEME.test(after)) return [part, '', start, after]
  const opening = start.split(AUTHORITY)[1]
  const [found] = SCHEME.exec(opening ? unmarked(opening) : start) || ['']
  const first: Place = [opening ? Part.Host : Part.Path, found.toLowerCase(), '', after]
  return placeAfter(first, start.slice((opening || found).length), after)
}
