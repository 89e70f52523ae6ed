/** Past these, a file is refused. Each is far above any published template. */
export const AAS_LIMITS = {
  /** Bytes in an AASX, with its supplementary files. Those are never unpacked. */
  packageSize: 512 * 2 ** 20,
  /** Bytes of JSON or XML. For an AASX, of all the parts that are unpacked. */
  textSize: 64 * 2 ** 20,
  /** Submodel elements inside each other. */
  depth: 40,
} as const
