import type { ModelUrn } from '../urn/urn.ts'

/** What an emitter's options can call an Aspect. */
export const namesInOptions = (urn: ModelUrn): string[] => [
  urn.name,
  `${urn.name}@${urn.version}`,
  String(urn),
]
