/** Each call with `x` in each place where it takes text, and the widest type of its result. */
const CALLS = {
  string: [
    ...`camelCase pascalCase snakeCase kebabCase constantCase toLowerCase toUpperCase upperFirst
      lowerFirst capitalize trim trimStart trimEnd`
      .split(/\s+/)
      .map(name => `${name}(x)`),
    ...['stripPrefix', 'stripSuffix', 'concat', 'prepend', 'surround'].flatMap(name => [
      `${name}(x)('a')`,
      `${name}('a')(x)`,
    ]),
    "surround('a', x)('a')",
    "replaceLiteral(x, 'b')('a')",
    "replaceLiteral('', 'b')(x)",
    "replaceLiteral('a', 'b')(x)",
    "replaceLiteral('a', x)('a')",
    "join(x)(['a', 'b'])",
    "join(',')([x])",
    "join(',')(['a', x])",
  ],
  'string[]': ["split(x)('a')", "split('')(x)", "split(',')(x)"],
}

export const eachCall = write =>
  Object.entries(CALLS).flatMap(([type, calls]) => calls.map(call => write(call, type)))
