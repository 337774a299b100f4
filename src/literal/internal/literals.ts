// Which texts the compiler knows. Of a union whose members differ, each answer is `boolean`.

/**
 * False for `string`, `any`, a branded string and a pattern. As a key, only a literal makes a
 * property that an object must have.
 */
export type IsLiteral<S extends string> = S extends unknown
  ? Record<never, never> extends Record<S, 0>
    ? false
    : true
  : never

/** In a pattern, a `string` that another follows matches one character. */
type Plus5<P extends string> = `${P}${string}${string}${string}${string}${string}`
type Plus25<P extends string> = Plus5<Plus5<Plus5<Plus5<Plus5<P>>>>>

/** The dot keeps the compiler from reducing the pattern to `string`. */
type DotAndOver100 = `${Plus25<Plus25<Plus25<Plus25<'.'>>>>}${string}${string}`

/**
 * Whether this is a literal of at most 100 characters. A type that reads a text piece by piece must
 * ask first, since the compiler fails after 1,000 steps.
 */
export type IsShortLiteral<S extends string> = `.${S}` extends DotAndOver100 ? false : IsLiteral<S>
