import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Aspect } from '../model/elements.ts'
import { payloadOf } from '../payload/payload.ts'
import type { ArrayShape, EntityObject, Field, Shape } from '../payload/shape.ts'
import { choicesOf } from '../payload/variants.ts'

/** The Entities of which a field needs one. Nothing, where it can do without any. */
type Needs = (field: Field) => readonly EntityObject[] | undefined

/**
 * Reports the recursions that have no end, or else those that lack the optional Property which SAMM
 * asks for.
 */
export function checkPayload(aspect: Aspect): Diagnostic[] {
  const { entities } = payloadOf(aspect)
  const recurses = entities.some(({ fields }) => fields.some(({ recursive }) => recursive))
  if (!recurses) return []
  const endless = findCycles(entities, needsByPayload)
  if (endless.length) return endless.map((cycle) => reportCycle(cycle, true))
  return findCycles(entities, needsBySamm).map((cycle) => reportCycle(cycle, false))
}

/** The Entities of which a value of `start` holds one. Nothing, where it can hold none. */
function findChoices(
  start: Shape,
  needsMember: (array: ArrayShape) => boolean,
): EntityObject[] | undefined {
  const choices: EntityObject[] = []
  const shapes = new Set([start])
  for (const shape of shapes) {
    if (shape.kind === 'entity') {
      for (const object of choicesOf(shape)) choices.push(object)
    } else if (shape.kind === 'either') {
      shapes.add(shape.left).add(shape.right)
    } else if (shape.kind === 'array' && needsMember(shape)) {
      shapes.add(shape.items)
    } else {
      return undefined
    }
  }
  return choices
}

const needsByPayload: Needs = ({ optional, shape }) =>
  optional ? undefined : findChoices(shape, ({ minItems = 0 }) => minItems > 0)

/**
 * SAMM wants an optional Property in a recursion even where an empty collection could end it. ESMF
 * looks only this far.
 */
const needsBySamm: Needs = ({ optional, shape, use }) => {
  if (optional || use.payloadName !== undefined) return undefined
  return findChoices(shape, ({ items }) => !items.characteristic)
}

/** The Entities that have no finite value, each with the first field that is the reason. */
function findEndless(entities: readonly EntityObject[], needs: Needs): Map<EntityObject, Field> {
  const suspects = new Set(entities)
  const isEndless = (field: Field): boolean =>
    needs(field)?.every((object) => suspects.has(object)) ?? false
  const reasons = new Map<EntityObject, Field>()
  let countBefore
  do {
    countBefore = suspects.size
    reasons.clear()
    // Later Entities lie deeper, so going backwards clears most in one round.
    for (const object of [...suspects].reverse()) {
      const field = object.fields.find(isEndless)
      if (field) reasons.set(object, field)
      else suspects.delete(object)
    }
  } while (suspects.size < countBefore)
  return reasons
}

/** Each cycle of Entities that need each other, once, as the fields that lead around it. */
function findCycles(entities: readonly EntityObject[], needs: Needs): Field[][] {
  const endless = findEndless(entities, needs)
  const cycles: Field[][] = []
  const visited = new Set<EntityObject>()
  for (const start of entities) {
    const path = new Map<EntityObject, Field>()
    let object: EntityObject | undefined = start
    while (object && !visited.has(object)) {
      const field: Field | undefined = endless.get(object)
      if (!field) break
      visited.add(object)
      path.set(object, field)
      object = needs(field)?.[0]
    }
    const closesAt = object ? [...path.keys()].indexOf(object) : -1
    if (closesAt >= 0) cycles.push([...path.values()].slice(closesAt))
  }
  return cycles
}

function reportCycle(fields: readonly Field[], blocks: boolean): Diagnostic {
  const names = fields.map(({ property }) => `:${property.name}`)
  const cycle = [...names, ...names.slice(0, 1)]
  const first = fields[0]?.property
  return diagnostic(
    'required-recursion',
    { cycle, blocks },
    { ...first?.place, element: first?.urn },
  )
}
