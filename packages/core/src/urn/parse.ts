import { diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { readUrn, type ModelUrn } from './urn.ts'

/** Reads `urn:samm:` and `urn:bamm:`, of an element or of a namespace. */
export function parseUrn(text: string): Result<ModelUrn> {
  const urn = readUrn(text)
  return typeof urn === 'string'
    ? failure([diagnostic('invalid-urn', { urn: text, reason: urn })])
    : success(urn)
}

/** The text of a URN, from its parts. It always starts with `urn:samm:`. */
export const formatUrn = ({
  namespace,
  part,
  version,
  name = '',
}: Pick<ModelUrn, 'namespace' | 'part' | 'version'> & { readonly name?: string }): string =>
  `urn:samm:${namespace}:${part ? `${part}:` : ''}${version}#${name}`
