// An error whose message gives an offset has it as a number too, so that no program parses the message.

export const withOffset = <Thrown extends Error>(error: Thrown, offset: number): Thrown =>
  Object.assign(error, { offset })

export const malformed = (name: string, cause: string, offset: number, advice = ''): SyntaxError =>
  withOffset(new SyntaxError(`${name}: ${cause} at offset ${offset}${advice}`), offset)
