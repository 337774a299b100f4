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
