/**
 * Past these, a model gets `ERR_LIMIT` and not a stack overflow or a hang. Each is far above any
 * published model.
 */
export const LIMITS = {
  /** Bytes in one Turtle file. */
  fileSize: 16 * 2 ** 20,
  /** Bytes of Turtle in one namespace zip, unpacked. */
  zipSize: 256 * 2 ** 20,
  /** Brackets inside brackets in Turtle. */
  nesting: 100,
  /** Elements in a chain of references. One level of a payload takes three or four. */
  depth: 400,
  /** Values in a sample, or in one Entity instance. */
  payloadSize: 200_000,
  /** Milliseconds for one pattern on one text. */
  patternTime: 1000,
} as const
