export { convertRadix } from './base/convertRadix.js'
export { textFromBase64 } from './base/textFromBase64.js'
export { textFromBase64Url } from './base/textFromBase64Url.js'
export { toBase32 } from './base/toBase32.js'
export { toBase58 } from './base/toBase58.js'
export { toBase64 } from './base/toBase64.js'
export { toBase64Url } from './base/toBase64Url.js'
export { toBase64With } from './base/toBase64With.js'
export { toHex } from './base/toHex.js'
export { decodeAs } from './charset/decodeAs.js'
export { decodeChunks } from './charset/decodeChunks.js'
export { decodeText } from './charset/decodeText.js'
export { decodeTextWith } from './charset/decodeTextWith.js'
export { decodeUtf8 } from './charset/decodeUtf8.js'
export { detectBom } from './charset/detectBom.js'
export { encodeAs } from './charset/encodeAs.js'
export { encodeUtf8 } from './charset/encodeUtf8.js'
export { utf8Length } from './charset/utf8Length.js'
export { csvLine } from './csv/csvLine.js'
export { decodeAttributeEntities } from './entity/decodeAttributeEntities.js'
export { decodeEntities } from './entity/decodeEntities.js'
export { encodeEntities } from './entity/encodeEntities.js'
export { escapeHtml } from './entity/escapeHtml.js'
export { unescapeHtml } from './entity/unescapeHtml.js'
export type {
  Bytes,
  BytesLike,
  CsvCell,
  CsvOptions,
  DataUrl,
  DecodeOptions,
  DecodeTextOptions,
  EncodeOptions,
  Encoding,
  FromBase64Options,
  ToBase64Options,
  UnicodeEncoding,
} from './types.js'
export { decodeURI } from './url/decodeURI.js'
export { decodeURIComponent } from './url/decodeURIComponent.js'
export { encodeURI } from './url/encodeURI.js'
export { encodeURIComponent } from './url/encodeURIComponent.js'
export { formDecode } from './url/formDecode.js'
export { formEncode } from './url/formEncode.js'
export { legacyEscape } from './url/legacyEscape.js'
export { legacyUnescape } from './url/legacyUnescape.js'
export { percentDecode } from './url/percentDecode.js'
export { percentEncode } from './url/percentEncode.js'
export { toDataUrl } from './url/toDataUrl.js'
export { fromBase32 } from './base/fromBase32.js'
export { fromBase58 } from './base/fromBase58.js'
export { fromBase64 } from './base/fromBase64.js'
export { fromBase64Url } from './base/fromBase64Url.js'
export { fromBase64With } from './base/fromBase64With.js'
export { fromDataUrl } from './url/fromDataUrl.js'
export { fromHex } from './base/fromHex.js'
