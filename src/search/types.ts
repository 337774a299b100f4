/** An object that does its own searching, as `String#search` allows. */
export interface Searcher {
  [Symbol.search](text: string): number
}
