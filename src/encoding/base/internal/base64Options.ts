import { type Alphabet, BASE64, BASE64_URL } from './alphabets.js'

/** The value of an option, or else its first choice. ECMA-262 has a `TypeError` for any other value. */
export const choiceOf = <Choice extends string>(
  name: string,
  option: string,
  value: Choice | undefined,
  choices: readonly Choice[],
): Choice => {
  if (value === undefined) return choices[0]
  if (choices.includes(value)) return value
  throw new TypeError(
    `${name}: expected ${option} to be one of ${choices.join(', ')}, got ${JSON.stringify(value)}`,
  )
}

export const alphabetOf = (name: string, alphabet: string | undefined): Alphabet =>
  choiceOf(name, 'alphabet', alphabet, ['base64', 'base64url']) === 'base64' ? BASE64 : BASE64_URL
