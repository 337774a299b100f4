// A tag for markup reads its template as one source, with a mark for each hole.

/** Stands for a hole in a template's source. */
export const HOLE = '\0'

export const holesIn = (source: string): number => source.split(HOLE).length - 1

export const sourceOf = (name: string, literals: readonly string[]): string => {
  if (holesIn(literals.join(''))) throw new TypeError(`${name}: a template cannot contain U+0000`)
  return literals.join(HOLE)
}

/** Throws for a place in the template, saying what is wrong there and what to write instead. */
export type Refusal = (reason: string) => never

/** Refuses the place in the source that ends at this index. */
export const refusalIn =
  (name: string, source: string, end: number): Refusal =>
  reason => {
    const place = source.slice(Math.max(end - 40, 0), end).replace(/\0/g, '${...}')
    throw new TypeError(`${name}: at \`${place}\`, ${reason}`)
  }
