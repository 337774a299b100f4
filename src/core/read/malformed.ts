// An error whose message gives an offset has it as a number too, so that no program parses the message.

/** As the message is, it is not enumerable, so the error equals one that was made with the same message. */
export const withOffset = <Thrown extends Error>(error: Thrown, offset: number): Thrown =>
  Object.defineProperty(error, 'offset', { value: offset, writable: true, configurable: true })

export const malformed = (name: string, cause: string, offset: number, advice = ''): SyntaxError =>
  withOffset(new SyntaxError(`${name}: ${cause} at offset ${offset}${advice}`), offset)
