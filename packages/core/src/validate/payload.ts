import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Aspect, ComplexType } from '../model/elements.ts'
import { objectOf, payloadOf } from '../payload/payload.ts'
import type { EntityObject, Field, Shape } from '../payload/shape.ts'
import { sizeOf } from '../payload/size.ts'
import { LIMITS } from '../vocabulary/limits.ts'

/** The rules about an Aspect's payload as a whole: it ends, and is not too large. */
export function checkPayload(aspect: Aspect): Diagnostic[] {
  const payload = payloadOf(aspect)
  if (payload.entities.some(({ fields }) => fields.some(({ recursive }) => recursive))) {
    const endless = cyclesAmong(payload.entities, needsByPayload, true)
    const faults = endless.length ? endless : cyclesAmong(payload.entities, needsBySamm, false)
    if (faults.length) return [...faults, ...(endless.length ? [] : checkSize(aspect))]
  }
  return checkSize(aspect)
}

function checkSize(aspect: Aspect): Diagnostic[] {
  const data = {
    what: `The number of values in the expanded payload of :${aspect.name}`,
    limit: LIMITS.payloadSize,
  }
  return sizeOf(payloadOf(aspect)) > LIMITS.payloadSize
    ? [diagnostic('limit', data, { ...aspect.place, element: aspect.urn })]
    : []
}

export const isTooLarge = (entity: ComplexType): boolean =>
  sizeOf({ root: objectOf(entity), operations: [], events: [] }) > LIMITS.payloadSize

/** The Entities of which a field needs one. Nothing, where it can do without any. */
type Needs = (field: Field) => readonly EntityObject[] | undefined

function choicesIn(
  start: Shape,
  isMemberNeeded: (array: Extract<Shape, { kind: 'array' }>) => boolean,
): EntityObject[] | undefined {
  const choices: EntityObject[] = []
  const pending = new Set([start])
  for (const shape of pending) {
    if (shape.kind === 'entity')
      choices.push(...(shape.variants.length ? shape.variants : [shape.object]))
    else if (shape.kind === 'either') pending.add(shape.left).add(shape.right)
    else if (shape.kind === 'array' && isMemberNeeded(shape)) pending.add(shape.items)
    else return undefined
  }
  return choices
}

const needsByPayload: Needs = ({ optional, shape }) =>
  optional ? undefined : choicesIn(shape, ({ minItems = 0 }) => minItems > 0)

/** SAMM wants an optional Property in a recursion even where an empty collection could end it. ESMF looks only this far. */
const needsBySamm: Needs = ({ optional, shape, use }) =>
  optional || use.payloadName !== undefined
    ? undefined
    : choicesIn(shape, ({ items }) => !items.characteristic)

/** Finds the Entities that have no finite value, and reports each cycle among them once. */
function cyclesAmong(
  entities: readonly EntityObject[],
  needs: Needs,
  blocks: boolean,
): Diagnostic[] {
  const endless = new Set(entities)
  const endlessField = ({ fields }: EntityObject): Field | undefined =>
    fields.find((field) => needs(field)?.every((object) => endless.has(object)))
  for (let before = Infinity; endless.size < before;) {
    before = endless.size
    for (const object of [...endless].reverse()) if (!endlessField(object)) endless.delete(object)
  }

  const faults: Diagnostic[] = []
  const visited = new Set<EntityObject>()
  for (let object of endless) {
    const path: EntityObject[] = []
    for (; !visited.has(object); object = needs(endlessField(object)!)![0]!) {
      visited.add(object)
      path.push(object)
    }
    if (!path.includes(object)) continue
    const properties = path.slice(path.indexOf(object)).map((each) => endlessField(each)!.property)
    const { place, urn } = properties[0]!
    faults.push(
      diagnostic(
        'required-recursion',
        { cycle: [...properties, properties[0]!].map(({ name }) => `:${name}`), blocks },
        { ...place, element: urn },
      ),
    )
  }
  return faults
}
