import { EXTENSIONS } from '../../annotations.ts'
import type { SubmodelEntry } from '../options.ts'
import type { Origin } from '../submodel.ts'
import { keysOf, recordsOf, trimmedOf, type Raw } from './raw.ts'
import { hasValue } from './values.ts'

/** For a submodel without an idShort, the last word of its id will do. */
export function submodelNameOf(raw: Raw): string {
  const wordsOfId = trimmedOf(raw.id).match(/\p{L}[\p{L}\p{N}_-]*/gu)
  return trimmedOf(raw.idShort) || wordsOfId?.at(-1) || 'Submodel'
}

export const submodelKindOf = (raw: Raw): SubmodelEntry['kind'] =>
  trimmedOf(raw.kind).toLowerCase() === 'template' ? 'Template' : 'Instance'

export const isAspectExtension = ({ name }: Raw): boolean => name === EXTENSIONS.aspect

function isExport(submodel: Raw, shellIds: ReadonlySet<string>): boolean {
  if (recordsOf(submodel.extensions).some(isAspectExtension)) return true
  // Our first release wrote no such extension. Its exports are known by their ids.
  const base = /^(.*)\/submodel$/s.exec(trimmedOf(submodel.id))?.[1]
  const namesAspect = keysOf(submodel.semanticId).some((id) => id.startsWith('urn:samm:'))
  return namesAspect && base !== undefined && shellIds.has(`${base}/shell`)
}

export function findOrigin(submodel: Raw, shellIds: ReadonlySet<string>): Origin {
  if (submodelKindOf(submodel) === 'Template') {
    return isExport(submodel, shellIds) ? 'export' : 'template'
  }
  // Some templates do not say that they are one.
  return hasValue(submodel) ? 'data' : 'template'
}
