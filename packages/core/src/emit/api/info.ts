import type { Aspect, Described } from '../../model/elements.ts'
import { textIn } from '../../model/text.ts'
import { urnOf } from '../emitter.ts'
import type { JsonObject } from './json.ts'
import type { ApiOptions } from './options.ts'

export function apiVersionOf(aspect: Aspect, { semanticVersion }: ApiOptions): string {
  const { version } = urnOf(aspect)
  return `v${semanticVersion ? version : Number.parseInt(version)}`
}

export const titleOf = (element: Described, language: string): string =>
  textIn(element.preferredName, language) ?? element.name

/** The element's description under `key`, to spread into an object. Empty when it has none. */
export function descriptionAs(key: string, element: Described, language: string): JsonObject {
  const text = textIn(element.description, language)
  return text ? { [key]: text } : {}
}

export const infoOf = (aspect: Aspect, options: ApiOptions, language: string): JsonObject => ({
  title: titleOf(aspect, language),
  version: apiVersionOf(aspect, options),
  ...descriptionAs('description', aspect, language),
  'x-samm-aspect-model-urn': aspect.urn,
})
