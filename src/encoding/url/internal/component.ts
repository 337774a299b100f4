import { nativeEncodeURIComponent } from './nativeUri.js'

/** `percentEncode` for a string, by way of the engine's `encodeURIComponent`. */
export const encodeComponent = (string: string): string =>
  /[^\w.~-]/.test(string)
    ? nativeEncodeURIComponent(string.replace(/[\ud800-\udfff]/gu, '\uFFFD')).replace(
        /[!'()*]/g,
        mark => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
      )
    : string
