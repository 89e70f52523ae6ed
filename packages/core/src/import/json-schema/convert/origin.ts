import type { Characteristic } from '../../../model/characteristics.ts'
import type { Draft } from '../../definitions.ts'
import { toUpperName } from '../../names.ts'
import { DEFINITIONS, MODEL_URN } from '../read/keywords.ts'
import type { JsonNode } from '../read/node.ts'
import { ownRulesOf, type Schema } from '../read/schema.ts'
import { documentationOf } from './documentation.ts'
import type { Scope, Several } from './scope.ts'

/** Where a value is described, from which its elements get their names and texts. */
export interface Origin {
  /** What the names start with. The first that gives a free name is taken. */
  readonly stems: Several<string>
  /** The named schema that says all there is to say of the value, if there is one. */
  readonly definition?: { readonly name: string; readonly schema: Schema }
  readonly at: JsonNode
}

/** The name of a schema under `$defs`, of one that is a file, or of the element behind one. */
export function nameOf(part: JsonNode): string | undefined {
  const { parent, key, document } = part
  if (parent) {
    const isDefinition = DEFINITIONS.includes(parent.key) && parent.parent?.key !== 'properties'
    if (isDefinition) return toUpperName(key)
    // The name of a Property starts in lower case, and is not that of its value.
    return /#([A-Z][a-zA-Z0-9]*)$/.exec(part.child(MODEL_URN)?.text ?? '')?.[1]
  }
  const fileName = document.url.pathname.replace(/^.*\/|([.-]schema)?\.json$/g, '')
  return toUpperName(fileName.replace(/%\w\w/g, ' '))
}

export const withoutSuffix = (name: string): string => name.replace(/\B(Trait|Characteristic)$/, '')

/** These leave a named schema what it is, as in `anyOf: [{ $ref }, { type: 'null' }]`. */
const WRAPPING = ['type', 'nullable', 'anyOf', 'oneOf']

export function findOrigin(schema: Schema, stems: Several<string>): Origin {
  for (const part of schema.parts) {
    const name = nameOf(part)
    if (name) {
      const definition = { name, schema: schema.read([part]) }
      return { stems: [withoutSuffix(name)], definition, at: part }
    }
    if (ownRulesOf(part).some(({ key }) => !WRAPPING.includes(key))) break
  }
  return { stems, at: schema.at }
}

/** The origin of an element that lies inside the value's own Characteristic. */
export const inside = ({ stems, at }: Origin): Origin => ({ stems, at })

export function extendStems([first, ...others]: Several<string>, suffix: string): Several<string> {
  const extend = (stem: string): string => (stem.endsWith(suffix) ? stem : stem + suffix)
  return [extend(first), ...others.map(extend)]
}

/** A named schema lends its name and texts. Otherwise the name is a stem with `suffix`. */
export function defineCharacteristic(
  { stems, definition }: Origin,
  suffix: string,
  draft: Draft<Characteristic>,
  { definitions }: Scope,
): Characteristic {
  const names = extendStems(stems, suffix)
  if (!definition) return definitions.define<Characteristic>(names, draft)
  const documented = { ...documentationOf(definition.schema), ...draft }
  return definitions.define<Characteristic>([definition.name, ...names], documented)
}
