import type { Like, TextLike } from '../core/types.js'
import { withoutEscapes } from './internal/escapes.js'

/**
 * Removes ANSI escapes: colours, cursor movements, hyperlinks, window titles and the like, and the
 * shift characters SO and SI. The result holds no escape, whole or unfinished. O(n).
 *
 * A control string, such as a title or an image, ends where it does in xterm. It may hold line
 * ends, BEL ends it only if it is an OSC, and another escape cancels it. tmux's passthrough is
 * removed whole. If a control string never ends, only its first character is removed, so that a
 * stray ESC cannot hide the rest of the text. The window title of screen and tmux, from `ESC k` to
 * `ESC \`, is a control string too. If that title never ends, only `ESC k` is removed.
 *
 * @example
 * stripAnsi('\x1B[32mok\x1B[39m') // => 'ok'
 * stripAnsi('\x1B]0;title\x1B[1mok') // => 'ok'
 * stripAnsi('\x1Bkbuild\x1B\\ok') // => 'ok'
 * stripAnsi('\x1B]0;title') // => ']0;title'
 */
export const stripAnsi = <T extends TextLike>(text: T): Like<T> => withoutEscapes('stripAnsi', text)
