// The labels of the WHATWG Encoding Standard that only a host can read. A host's TextDecoder throws
// the same error for a page that it lacks as for a name that is no label, so this list tells them apart.

/** Patterns for the labels, by family. */
const PAGES = [
  // Windows, but for 1252.
  '(windows-|cp|x-cp)125[013-8]|(windows|dos)-874|tis-620',
  // ISO 8859, but for part 1.
  'iso(-8859-|8859-?)([2-9]|1[01345])|iso-8859-(16|[68]-[ei])|csiso8859[68][ei]',
  'iso_8859-([2-9]|15|[267]:1987|[3458]:1988|9:1989)|iso-ir-1(0[19]|10|2[67]|38|4[48]|57)',
  '(l|latin|csisolatin)[2-6]|(l|csisolatin)9|(csisolatin)?(arabic|cyrillic|greek|hebrew)',
  'asmo-708|ecma-11[48]|elot_928|greek8|sun_eu_greek|logical|visual',
  // Cyrillic and Macintosh.
  '(cp|ibm|csibm)?866|koi8?|koi8(-r|_r|-u|-ru)|cskoi8r',
  'mac|(cs)?macintosh|x-mac-(roman|cyrillic|ukrainian)',
  // Chinese, Japanese and Korean.
  '(x-)?gbk|gb18030|(cs)?gb2312|gb_2312(-80)?|chinese|csiso58gb231280|iso-ir-58',
  '(cn-|cs|x-x-)?big5|big5-hkscs',
  'shift[-_]jis|(x-)?sjis|csshiftjis|ms932|ms_kanji|windows-31j',
  '(x-)?euc-jp|cseucpkdfmtjapanese|iso-2022-jp|csiso2022jp',
  'euc-kr|cseuckr|korean|ksc_?5601|ks_c_5601-198[79]|csksc56011987|iso-ir-149|windows-949',
]

/** The encodings that the standard bans, and one that is for binary data. */
const NO_PAGES = /^(iso-2022-(kr|cn|cn-ext)|csiso2022kr|hz-gb-2312|replacement|x-user-defined)$/

/** The names that Windows and Python use and the standard lacks, each with the standard's. */
const NUMBERED = [
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
]

/** The label to give a host for a clean label. */
export const standardLabel = (given: string): string =>
  NUMBERED.find(([numbered]) => numbered === given)?.[1] ?? given

let pageLabel: RegExp | undefined

export const isPageLabel = (given: string): boolean =>
  (pageLabel ??= new RegExp(`^(${PAGES.join('|')})$`)).test(standardLabel(given))

export const isHostLabel = (given: string): boolean => isPageLabel(given) || NO_PAGES.test(given)
