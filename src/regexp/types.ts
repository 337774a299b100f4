/// <reference lib="es2020.symbol.wellknown" preserve="true" />

/** An object that does its own matching, as `String#match` allows. */
export interface Matcher<Result> {
  [Symbol.match](text: string): Result
}

/** An object that does its own search for every match, as `String#matchAll` allows. */
export interface AllMatcher<Result> {
  [Symbol.matchAll](text: string): Result
}
