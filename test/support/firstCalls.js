import * as p from 'ponystring'

/** Good arguments for the first call of each curried function. */
const firstCalls = {
  'at charAt charCodeAt codePointAt sliceCodePoints slice substring repeat padStart padEnd indent sliceGraphemes padStartGraphemes padEndGraphemes truncate truncateAtWord graphemeAt sliceWidth truncateWidth padStartWidth padEndWidth padWidth wrap pad expandTabs splitToFit splitAt':
    [1],
  'equals equalsCanonical equalsIgnoreCase includes startsWith endsWith indexOf lastIndexOf find findAll trimChars trimCharsStart trimCharsEnd stripPrefix stripSuffix ensurePrefix ensureSuffix splitOnce splitOnceLast highlight count editDistance concat prepend split join search test match matchAll matchesQuery highlightQuery scoreByQuery':
    ['a'],
  'normalize isNormalized compareNormalized normalizeChunks escapeJs decodeChunks createTag regex displayWidthWith decodeTextWith searchKey capitalizeWith toTitleCaseWith slugifyWith sqlWith csvLine safeFileNameWith linesWith linesFromChunksWith toBase64With fromBase64With':
    [],
  'replace replaceAll replaceLiteral replaceFound surround': ['a', 'b'],
  'exec matchAt': [/a/, 0],
  'toLocaleLowerCase toLocaleUpperCase': ['tr'],
  'encodeAs decodeAs': ['utf-8'],
  'takeWhile dropWhile takeRightWhile dropRightWhile': [p.isBlank],
  sqlJoin: [p.sql`,`],
  rankByQuery: ['a'],
  excerptByQuery: ['a', 5],
  closest: [['a']],
  withFlags: ['g'],
  toDataUrl: ['a/b'],
  splitN: [',', 2],
  replaceEach: [{ a: 'b' }],
  identifierCase: ['snake'],
  convertRadix: [2, 3],
}

/** `undefined` for a function that has no first call. */
export const firstCallOf = name =>
  Object.entries(firstCalls).find(([names]) => names.split(' ').includes(name))?.[1]
