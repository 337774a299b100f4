/**
 * Long and malformed input for each fast path of the host, as a record of results. Those of a realm
 * with no such paths are the right ones. It runs in any realm, so it uses no ES2015 string method.
 */
export const hostResults = p => {
  const results = {}
  const describe = value => {
    if (typeof value === 'string')
      return value
        .split('')
        .map(unit => unit.charCodeAt(0))
        .join()
    if (!ArrayBuffer.isView(value)) return JSON.stringify(value)
    const type = value.BYTES_PER_ELEMENT === 1 ? Uint8Array : Uint16Array
    const isOurs =
      Object.getPrototypeOf(value) === type.prototype && value.buffer instanceof ArrayBuffer
    return `${isOurs} ${value.buffer.byteLength} ${value.join()}`
  }
  const record = (name, inputs, run = p[name]) =>
    inputs.forEach((input, place) => {
      try {
        results[`${name} ${place}`] = describe(run(input))
      } catch (error) {
        results[`${name} ${place}`] = `${error.name}: ${error.message}`
      }
    })
  const filler = p.repeat(20)('abcd')
  const around = pieces =>
    [].concat(
      ...pieces.map(piece => [piece, piece + filler, filler + piece, filler + piece + filler]),
    )

  const texts = around([
    '',
    '\uFEFF',
    '\0',
    'é',
    '😀',
    'a\uDC00',
    '\uD800a',
    '\uDC00\uD800',
    '\uD800😀\uDC00',
    "!'()*",
    '\uFFFE',
  ])
  for (const name of [
    'encodeUtf8',
    'utf8Length',
    'toUnits',
    'toBase64',
    'toBase64Url',
    'toHex',
    'percentEncode',
    'encodeURI',
    'encodeURIComponent',
    'isWellFormed',
    'toWellFormed',
    'nfd',
    'nfc',
    'toUpperCase',
    'escapeHtml',
  ])
    record(name, texts)
  record(
    'fromUnits',
    texts.map(text => p.toUnits(`x${text}`).subarray(1)),
  )
  record('url', texts, text => p.url`/a/${text}`)
  for (const needle of ['\uDC00', '\uD83D', '\u6200', '\u6261', 'dé', '\0']) {
    record(`indexOf ${describe(needle)}`, texts.map(p.toUnits), p.indexOf(needle))
    record(`startsWith ${describe(needle)}`, texts, p.startsWith(needle, filler.length))
  }

  const sequences = [
    'efbbbf',
    'efbbbfefbbbf',
    '00',
    'c3a9',
    'f09f9880',
    'efbfbd',
    '80',
    'c080',
    'c3',
    'e282',
    'eda080',
    'eda0bdedb880',
    'f09f8c',
    'f4908080',
    'f8888080',
    'ff',
  ]
  const fillerHex = p.repeat(80)('61')
  const files = []
    .concat(...sequences.map(hex => [hex + fillerHex, fillerHex + hex]))
    .map(hex => p.fromHex(`00${hex}`).subarray(1))
  record('decodeUtf8', files)
  record('decodeText', files)
  record('keepBom', files, p.decodeAs('utf-8', { keepBom: true }))
  record('fatal', files, p.decodeAs('utf-8', { fatal: true, keepBom: true }))
  for (const name of ['toBase64', 'toBase64Url', 'toHex'])
    record(`${name} of bytes`, files, p[name])
  record('textFromBase64', files.map(p.toBase64))
  for (const name of ['decodeURI', 'decodeURIComponent', 'percentDecode'])
    record(
      name,
      around(sequences.map(hex => hex.replace(/../g, '%$&')).concat('%', '%2', '%2f', '\uDC00')),
    )

  const digits = around([
    '',
    'QQ',
    'QQ=',
    'QQ==',
    'QUI=',
    'Q',
    '====',
    '++//',
    '--__',
    'Q Q\n',
    'QQ!!',
    'QQ\0Q',
    'QQ\u0151Q',
    'QQéQ',
  ])
  record('fromBase64', digits)
  record('fromBase64Url', digits)
  for (const lastChunkHandling of ['strict', 'stop-before-partial'])
    record(lastChunkHandling, digits, p.fromBase64With({ lastChunkHandling }))
  record('omitPadding', files, p.toBase64With({ omitPadding: true }))
  record('padded base64url', files, p.toBase64With({ alphabet: 'base64url' }))
  return results
}

/** The streaming functions on an async iterable and on a stream, read as compiled code reads them. */
export const streamResults = async (p, fp) => {
  const chunks = () => [Uint8Array.of(0x65, 0xcc), Uint8Array.of(0x81, 0x21)]
  const generator = async function* () {
    for (const chunk of chunks()) yield chunk
  }
  const stream = queue => ({
    getReader: () => ({
      read: async () => ({ done: queue.length === 0, value: queue.shift() }),
      releaseLock() {},
    }),
  })
  let text = ''
  for (const source of [generator(), stream(chunks())])
    for await (const chunk of p.normalizeChunks()(p.decodeChunks('utf-8')(source))) text += chunk
  for await (const result of fp.decodeChunks()(generator())) text += result.right
  for await (const line of p.linesFromChunks(p.decodeChunks('utf-8')(generator()))) text += line
  return text
}

export const STREAMED = 'é!é!e\u0301!e\u0301!'
