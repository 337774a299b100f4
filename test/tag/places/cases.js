// The shape of the tables in this folder. Each exports a record of rules:
//
//   'An attribute without quotes': {
//     writes: [['<p a="§">', '<', '<p a="&lt;">']],
//     refuses: { 'put quotes around it': [['<p a=§>', 'b']] },
//   }
//
// A case is a template with § for each hole, a value, and the markup. Without markup, the value is
// written as it is. A template alone has the value 'a'. `refuses` groups cases by words of the error.
// A rule that refuses nothing has `otherwise` in that place: cases that lie just outside it.

export class Values extends Array {}

/** A value for each hole, in place of one for all. */
export const each = (...values) => Values.of(...values)

/** A case for each word, or for each item of a list. */
export const forEach = (words, caseOf) =>
  (typeof words === 'string' ? words.trim().split(/\s+/) : words).map(word => caseOf(word))

/** Cases that write a URL, or CSS or a list, in place of the template's one hole. */
export const giving = (text, source, value) => [source, value, source.replace('§', () => text)]

export const invalid = (source, value) => giving('about:invalid', source, value)
