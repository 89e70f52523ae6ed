const MIB = 2 ** 20

/** Past these, a file is refused, or not written. */
export const AAS_LIMITS = {
  /** Characters in the JSON of an export. The largest known model gives 72 million. */
  exportSize: 128 * MIB,
  /** Bytes of JSON or XML to import, in all parts of an AASX. The largest export must fit. */
  textSize: 192 * MIB,
  /** Bytes in an AASX, with its supplementary files. Those are never unpacked. */
  packageSize: 512 * MIB,
  /** Submodel elements inside each other, in an import. */
  depth: 40,
} as const
