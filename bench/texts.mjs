import { textOf } from '../test/support/corpus.js'

const textsOf = codes => Object.fromEntries(codes.split(' ').map(code => [code, textOf(code)]))

export const corpus = textsOf('eng fra vie ell_polytonic rus arb heb hin tha cmn_hans jpn kor')

/** For short strings: twelve languages in nine scripts, as people write them today. */
export const everyday = textsOf('eng fra pol vie ell_monotonic rus arb hin tha cmn_hans jpn kor')

/** A check that gains are not peculiar to the corpus. The last two are outside the BMP. */
export const others = textsOf('deu_1996 pol tur yor amh ben tam kan mya bod khm urd ccp fuf_adlm')

export const chat = 'Great 👍🏽 see you 🇩🇪🇫🇷 at 8️⃣ 👩‍👩‍👧‍👦 ❤️ 😀😂🎉 café 🏳️‍🌈 ok 🧑🏿‍🚀 '.repeat(100)
