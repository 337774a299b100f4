// What people write to search without regard to case and accents.

export const strip = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

export const chain = (needle, text) => {
  const plain = strip(text)
  const starts = []
  for (let at = 0; (at = plain.indexOf(needle, at)) >= 0; at += needle.length) starts.push(at)
  return starts
}
