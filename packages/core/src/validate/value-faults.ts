import { getOrCreate } from '../common/maps.ts'
import type { ValueFault } from '../diagnostics/value-fault.ts'
import type { Literal } from '../model/elements.ts'
import { breaches, fitsLanguage, type Breach } from '../payload/breaches.ts'
import type { EnumShape, Shape, TextShape } from '../payload/shape.ts'
import { jsonOf } from '../payload/value.ts'

/** With `timeout`, a pattern took too long to tell. */
export type Outcome = ValueFault | 'timeout'

/** How a literal of the right type breaks the Constraints or the Enumeration of a shape. */
export function findValueFaults(literal: Literal, shape: Shape): Outcome[] {
  switch (shape.kind) {
    case 'array':
      return findValueFaults(literal, shape.items)
    case 'enum':
      return findMemberFaults(literal, shape)
    case 'text':
      return findTextFaults(literal, shape)
    case 'scalar': {
      const json = jsonOf(literal)
      if (typeof json !== 'string' && typeof json !== 'number') return []
      return breaches(json, shape.type, shape.facets).map(outcomeOf)
    }
    default:
      return []
  }
}

/** Many examples and instances can be held to one long Enumeration. */
const memberTexts = new WeakMap<EnumShape, { list: string[]; set: Set<string> }>()

function findMemberFaults(literal: Literal, shape: EnumShape): Outcome[] {
  const members = getOrCreate(memberTexts, shape, () => {
    const list = shape.members.map(({ json }) => JSON.stringify(json))
    return { list, set: new Set(list) }
  })
  if (members.set.has(JSON.stringify(jsonOf(literal)))) return []
  const broken = findValueFaults(literal, shape.of)
  return broken.length ? broken : [{ kind: 'enumeration', values: members.list }]
}

function findTextFaults(literal: Literal, { facets }: TextShape): Outcome[] {
  const faults = breaches(literal.lexical, 'langString', facets).map(outcomeOf)
  const language = facets.locale ?? facets.language
  if (!language || fitsLanguage(literal.language ?? '', facets)) return faults
  return [{ kind: 'language', language }, ...faults]
}

function outcomeOf(breach: Breach): Outcome {
  switch (breach.facet) {
    case 'min':
    case 'max':
      return {
        kind: 'range',
        [breach.facet]: breach.bound.literal.lexical,
        exclusive: breach.bound.exclusive,
      }
    case 'minLength':
      return { kind: 'length', min: breach.length, actual: breach.actual }
    case 'maxLength':
      return { kind: 'length', max: breach.length, actual: breach.actual }
    case 'pattern':
      return { kind: 'pattern', pattern: breach.pattern.written ?? breach.pattern.source }
    case 'patternTimeout':
      return 'timeout'
    case 'fixedPoint':
      return { kind: 'fixedPoint', integer: breach.integer, scale: breach.scale }
    case 'encoding':
      return { kind: 'encoding', encoding: breach.encoding }
  }
}
