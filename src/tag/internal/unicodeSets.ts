// The v flag reads a character class in its own way: brackets nest, `&&` and `--` are operators,
// and more punctuation needs a backslash.

const ESCAPE_OR_CLASS = /\\[^]|(\[\^?)((?:\\[^]|[^\\\]])*)/g

/** ECMA-262's ClassAtom under the u flag, where a surrogate pair is one atom. */
const ATOM =
  /\\(?:[pu]\{.*?\}|ud[89ab]..\\ud[c-f]..|u....|x..|c.|.)|[\ud800-\udbff][\udc00-\udfff]|[^]/gi

/** An escape such as `\w`, which cannot be an end of a range. */
const SET = /^\\[dpsw]/i
/** ClassSetSyntaxCharacter. */
const SYNTAX = /^[-()/[{|}]$/
/** Two of these make a ClassSetReservedDoublePunctuator. */
const DOUBLING = /^[!#-&*-,.:-@^`~]$/
/** Only a RegExp without the u flag allows these escapes. */
const NEEDLESS_ESCAPE = /^\\(?=[ "'_\x80-\uffff])/

const respell = (members: string): string => {
  const atoms = members.match(ATOM) ?? []
  const atomAt = (index: number): string => {
    const atom = atoms[index]
    const isReserved = SYNTAX.test(atom) || (DOUBLING.test(atom) && atom === atoms[index + 1])
    return isReserved ? `\\${atom}` : atom.replace(NEEDLESS_ESCAPE, '')
  }
  let source = ''
  for (let index = 0; index < atoms.length; index++) {
    source += atomAt(index)
    if (atoms[index + 1] !== '-' || index + 2 === atoms.length) continue
    const isRange = !SET.test(atoms[index]) && !SET.test(atoms[index + 2])
    index += 2
    source += (isRange ? '-' : '\\-') + atomAt(index)
  }
  return source
}

/** The source of a RegExp that lacks the v flag, written so that it means the same with that flag. */
export const forUnicodeSets = (source: string): string =>
  source.replace(ESCAPE_OR_CLASS, (escape, opening: string | undefined, members: string) =>
    opening ? opening + respell(members) : escape,
  )
