import { like } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import type { Form } from './form.js'
import { quickCheck } from './quickCheck.js'

export const toForm = <T extends TextLike>(name: string, form: Form, text: T): Like<T> =>
  quickCheck(name, form, text) ? like(text) : form.rewrite(name, form, text)
