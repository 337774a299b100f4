import { expect, test } from 'vitest'
import { isolated } from '../support/isolated.js'

test('a view that is longer than any string can be searched', async () => {
  const search = ({ count, find, toUnits }) => {
    const view = new Uint16Array(6e8).fill(0x20)
    view.set(toUnits('café'), 6e8 - 4)
    return [count('café')(view), find('CAFE', { loose: true })(view)]
  }
  expect(await isolated(search)).toEqual([1, { start: 6e8 - 4, end: 6e8 }])
})
