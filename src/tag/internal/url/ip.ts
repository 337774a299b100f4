// The addresses of the URL Standard, §3.4 "Host writing". Each `split` stops one past what may be valid.

import { includes } from './text.js'

const HEX_GROUP = /^[\da-f]{1,4}$/i

const isDecimalByte = (text: string): boolean => `${+text & 0xff}` === text

/** A parser reads other forms too, but as another address: `010` is 8, and `1.2` is 1.0.0.2. */
export const isIpv4 = (address: string): boolean => {
  const numbers = address.split('.', 5)
  return numbers.length === 4 && numbers.every(isDecimalByte)
}

/** Eight groups. One `::` stands for at least one group, and an IPv4 address for the last two. */
export const isIpv6 = (address: string): boolean => {
  // Most hosts are names, and need not be split.
  if (!includes(address, ':')) return false
  const end = address.slice(address.lastIndexOf(':') + 1)
  const halves = (isIpv4(end) ? `${address.slice(0, -end.length)}0:0` : address).split('::', 3)
  const written = halves.filter(Boolean).join(':')
  const groups = written ? written.split(':', 9) : []
  const hasAllGroups = halves.length === 1 ? groups.length === 8 : groups.length < 8
  return halves.length <= 2 && hasAllGroups && groups.every(group => HEX_GROUP.test(group))
}
