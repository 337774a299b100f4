declare const opaque: unique symbol

/**
 * A normalization form, to the code that all editions share: only a value to pass on. What it holds
 * differs by edition, so only the functions behind the doors look inside.
 */
export interface OpaqueForm {
  readonly [opaque]?: never
}
