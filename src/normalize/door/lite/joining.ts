import { pointAt } from '../../../core/read/read.js'
import { stringOfPoint } from '../../../core/write/convert.js'
import { isMarkIn } from '../../internal/lite/probe.js'
import { combinesBackward } from '../combining.js'

export const hasBoundaryBefore = (form: string, codePoint: number): boolean => {
  if (isMarkIn(form, codePoint)) return false
  const decomposing = form.replace('C', 'D')
  return (
    form === decomposing ||
    !combinesBackward(pointAt(stringOfPoint(codePoint).normalize(decomposing), 0))
  )
}
