// The standard two-set Korean keyboard. A key is a compatibility jamo.

const INITIALS = [...'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ']
const VOWELS = 'ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ'.split(
  ' ',
)
const FINALS =
  ' ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'.split(
    ' ',
  )

const JAMO = [
  ...INITIALS.map((keys, i) => [String.fromCharCode(0x1100 + i), keys]),
  ...VOWELS.map((keys, i) => [String.fromCharCode(0x1161 + i), keys]),
  ...FINALS.map((keys, i) => [String.fromCharCode(0x11a7 + i), keys]).slice(1),
]
const KEYS = new Map(JAMO)

export const keysOf = word => word.normalize('NFD').replace(/./g, jamo => KEYS.get(jamo))

const anyOf = list => `(${list.toSorted((a, b) => b.length - a.length).join('|')})`
const SYLLABLE = new RegExp(`${anyOf(INITIALS)}${anyOf(VOWELS)}${anyOf(FINALS)}(?![ㅏ-ㅣ])`, 'g')

/** What the screen shows once these keys are pressed. */
export const shownFor = keys =>
  keys.replace(SYLLABLE, (_, initial, vowel, final) =>
    String.fromCharCode(
      0xac00 +
        (INITIALS.indexOf(initial) * 21 + VOWELS.indexOf(vowel)) * 28 +
        FINALS.indexOf(final),
    ),
  )

const jamoOf = (list, base, keys) => String.fromCharCode(base + list.indexOf(keys))

/** Decomposed text, and what one more key can make of its last vowel or final. */
export const completionsOf = text => {
  const [list, base] = text.at(-1) < '\u11A8' ? [VOWELS, 0x1161] : [FINALS, 0x11a7]
  const last = text.length > 1 && list[text.charCodeAt(text.length - 1) - base]
  const compounds = list.filter(keys => keys.length === 2 && keys[0] === last)
  return [text, ...compounds.map(keys => text.slice(0, -1) + jamoOf(list, base, keys))]
}

/** Decomposed text, once a vowel has drawn its last consonant into the next syllable. */
export const carriedOver = text => {
  const keys = FINALS[text.charCodeAt(text.length - 1) - 0x11a7]
  if (!keys) return text
  const left = keys.length === 2 ? jamoOf(FINALS, 0x11a7, keys[0]) : ''
  return text.slice(0, -1) + left + jamoOf(INITIALS, 0x1100, keys.at(-1))
}
