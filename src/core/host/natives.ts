/**
 * String methods newer than ES5 that serve as fast paths where the engine has them. None depends
 * on Unicode's version, and each has a portable twin that views use anyway.
 */
interface Natives {
  readonly startsWith?: (this: string, needle: string, position: number) => boolean
  readonly isWellFormed?: (this: string) => boolean
  readonly toWellFormed?: (this: string) => string
}

export const natives = (): Natives => String.prototype
