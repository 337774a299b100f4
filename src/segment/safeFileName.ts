import type { Like, TextLike } from '../core/types.js'
import { fileNameOf, Longest } from './internal/fileName.js'

/**
 * Sanitizes a file name, such as that of an upload. The result is one name that follows the rules of
 * Windows, macOS and Linux. It is never a path, so it allows no path traversal. A good name is
 * returned as is, in any script, and a second call changes nothing. O(n).
 *
 * - What `stripInvisible` removes is removed. A tab or a line end becomes a space.
 * - Each of `< > : " / \ | ? *` and each lone surrogate becomes `_`.
 * - Whitespace is removed from both ends, and dots from the end.
 * - A Windows device name before the first dot gets a `_` after it. These are CON, PRN, AUX, NUL,
 *   CONIN$, CONOUT$, and COM or LPT with a digit or ¹ ² ³, in any case and also with spaces after them.
 * - A long name is cut between graphemes to 255 bytes of UTF-8. It keeps an extension that has up to
 *   16 bytes after the dot, and a `.tar` before it. For a lower limit, use `safeFileNameWith`.
 * - If nothing is left, the name is `_`.
 *
 * It does not normalize: call `nfc` first if you want that. It does not make names unique, so two
 * uploads can get the same name. It does not judge the extension, and keeps `.exe` and `.htaccess`.
 * Check the extension of the result, since cleaning can change it.
 *
 * Saving the file can still fail on macOS. Its file system, APFS, refuses a character that the
 * system's version of Unicode has not assigned, such as an emoji that is newer than the system.
 *
 * @example
 * safeFileName('../../etc/passwd') // => '.._.._etc_passwd'
 * safeFileName('Q3: why?.pdf ') // => 'Q3_ why_.pdf'
 * safeFileName('aux.txt') // => 'aux_.txt'
 * safeFileName('été 東京.pdf') // => 'été 東京.pdf'
 */
export const safeFileName = <T extends TextLike>(text: T): Like<T> =>
  fileNameOf('safeFileName', text, Longest.Name)
