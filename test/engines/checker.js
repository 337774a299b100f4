/** Makes a `check` for examples. It runs in any realm, so it uses no ES2015 string method. */
export const checker = report => {
  const describe = value =>
    JSON.stringify([value], (_, item) => {
      if (item === undefined || item !== item || item instanceof RegExp) return `<${item}>`
      return ArrayBuffer.isView(item) ? `<${item[Symbol.toStringTag]} ${item.join()}>` : item
    })
  return (label, run, expected) => {
    let actual
    try {
      actual = run()
    } catch (error) {
      actual = { threw: error.name }
    }
    report.checks++
    if (describe(actual) !== describe(expected))
      report.failures.push(`${label} gave ${describe(actual)}`)
  }
}
