// A program written for fp-ts/string. The tests also compile and run it with ours in that place.
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import * as Eq from 'fp-ts/lib/Eq.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import { concatAll, struct } from 'fp-ts/lib/Monoid.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
import { and, contramap, not, or } from 'fp-ts/lib/Predicate.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as RNEA from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import * as R from 'fp-ts/lib/Record.js'
import { intercalate } from 'fp-ts/lib/Semigroup.js'
import * as S from 'fp-ts/lib/string.js'

interface User {
  readonly name: string
  readonly email: string
}

const price = flow(S.trim, S.replace(',', '.'), parseFloat)
const amount = flow(S.trim, parseFloat)
const shout = flow(S.trim, text => text.toUpperCase())
const cells = flow(S.split(';'), RNEA.map(flow(S.trimLeft, S.trimRight)))
const initial = flow(S.slice(0, 1), S.toUpperCase, letter => letter.concat('.'))
const domain = flow(S.toLowerCase, S.split('@'), RNEA.last)

const isComment = pipe(S.startsWith('#'), or(S.startsWith('//')))
const isData = pipe(not(S.isEmpty), and(not(isComment)))
const isStaff = pipe(
  S.endsWith('.org'),
  contramap((user: User) => user.email),
)

const nonBlank = flow(S.trim, O.fromPredicate(not(S.isEmpty)))
const email = flow(
  E.fromPredicate(S.isString, () => 'not text'),
  E.map(flow(S.trim, S.toLowerCase)),
  E.filterOrElse(S.includes('@'), text => `no @ in ${S.Show.show(text)}`),
)
const user = flow(cells, ([name, address]) =>
  pipe(
    email(address),
    E.map((valid): User => ({ name, email: valid })),
  ),
)

const caseless = pipe(S.Eq, Eq.contramap(S.toLowerCase))
const bySize = pipe(N.Ord, Ord.contramap(S.size))
const byName = pipe(S.Ord, Ord.contramap(flow((each: User) => each.name, S.toLowerCase)))

const rows = pipe(
  '# users\n zoë ; ZOE@example.org\n\nAda;ada@example.com\nBob;bob\nEve',
  S.split('\n'),
  RA.filter(isData),
  RA.map(user),
)
const users = pipe(rows, RA.rights, RA.sort(byName))

export const results = {
  numbers: [price(' 1,5 '), amount(' 2 ')].map(value => value.toFixed(1)),
  shouted: shout(' straße '),
  errors: RA.lefts(rows),
  initials: users.map(({ name }) => initial(name)),
  staff: pipe(users, RA.filter(isStaff), RA.size),
  domains: pipe(
    users,
    RNEA.groupBy(each => domain(each.email)),
    R.keys,
  ),
  settings: pipe({ a: ' x ', b: ' ' }, R.filterMap(nonBlank), R.map(S.toUpperCase)),
  summary: pipe(
    { b: '2', a: '1' },
    R.foldMapWithIndex(S.Ord)(S.Monoid)((key, value) => key + value),
  ),
  tags: pipe(['Beta', 'a', 'BETA'], A.uniq(caseless), A.sort(bySize)),
  joined: pipe(S.Semigroup, intercalate(', ')).concat('a', 'b'),
  merged: concatAll(struct({ text: S.Monoid }))([{ text: 'a' }, { text: S.empty }]),
  fallback: pipe(
    O.fromNullable(users[5]?.name),
    O.map(S.trim),
    O.getOrElse(() => 'nobody'),
  ),
}
