/**
 * Tries a host primitive on its known traps. Engines and polyfills get such details wrong, so the
 * caller keeps the verdict, and takes its portable path unless the trial passed. One that throws,
 * as on a primitive that is missing, has failed.
 */
export const passes = (trial: () => boolean): boolean => {
  try {
    return trial()
  } catch {
    return false
  }
}

/**
 * Hides the input of a trial from minifiers, which work out a constant expression by their own rules
 * and not the host's. SWC, for one, lowers a final sigma wrongly.
 */
export const atRunTime = (input: string): string => Reflect.get([input], 0)
