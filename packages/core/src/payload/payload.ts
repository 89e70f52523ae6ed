import type { Characteristic } from '../model/characteristics.ts'
import type { Aspect, ComplexType, PropertyUse } from '../model/elements.ts'
import type { EntityObject, Field, ObjectShape, Payload, Shape } from './shape.ts'
import { Shapes } from './shapes.ts'

const payloads = new WeakMap<Aspect, Payload>()

/** The JSON of an Aspect, its Operations and its Events. Worked out once for each Aspect. */
export function payloadOf(aspect: Aspect): Payload {
  const known = payloads.get(aspect)
  if (known) return known
  const shapes = new Shapes()
  const objectFor = (owner: ObjectShape['owner'], uses: readonly PropertyUse[]): ObjectShape => {
    const all = shapes.fieldsOf(uses)
    const fields = all.filter(({ use }) => !use.notInPayload)
    return {
      owner,
      fields,
      ownFields: fields,
      hiddenFields: all.filter(({ use }) => use.notInPayload),
    }
  }
  const root = objectFor(aspect, aspect.properties)
  const operations = aspect.operations.map((operation) => ({
    operation,
    input: objectFor(operation, operation.input),
    output: operation.output && shapes.fieldsOf([operation.output])[0],
  }))
  const events = aspect.events.map((event) => ({
    event,
    parameters: objectFor(event, event.parameters),
  }))
  const starts = [
    ...root.fields,
    ...root.hiddenFields,
    ...operations.flatMap(({ input, output }) => [...input.fields, ...(output ? [output] : [])]),
    ...events.flatMap(({ parameters }) => parameters.fields),
  ]
  const payload = { aspect, root, operations, events, entities: explore(starts, shapes) }
  payloads.set(aspect, payload)
  return payload
}

/** The shape of a Characteristic that no field has, such as that of a StructuredValue's part. It shares no object with a `Payload`. */
export const shapeOf = (characteristic: Characteristic): Shape =>
  new Shapes().shapeOf(characteristic)

export const objectOf = (entity: ComplexType): EntityObject => new Shapes().objectOf(entity)

/** The Entity objects that a shape holds directly. */
function objectsIn(start: Shape, shapes: Shapes): EntityObject[] {
  const objects = new Set<EntityObject>()
  const pending = new Set([start])
  for (const shape of pending) {
    if (shape.kind === 'array') pending.add(shape.items)
    else if (shape.kind === 'either') pending.add(shape.left).add(shape.right)
    else if (shape.kind === 'entity')
      [shape.object, ...shape.variants].forEach((object) => objects.add(object))
    else if (shape.kind === 'enum') {
      pending.add(shape.of)
      // An instance may be of an Entity that extends the data type.
      for (const { value } of shape.members)
        if (value.kind === 'EntityInstance') objects.add(shapes.objectOf(value.entity))
    }
  }
  return [...objects]
}

/** Lists the Entity objects depth first, and marks the fields that lead back to one on the way. */
function explore(starts: readonly Field[], shapes: Shapes): EntityObject[] {
  const met = new Set<EntityObject>()
  const open = new Set<EntityObject>()
  const later: EntityObject[] = []
  const enter = (object: EntityObject): void => {
    if (met.has(object)) return
    met.add(object)
    open.add(object)
    object.fields.forEach(follow)
    open.delete(object)
    // A parent and the hidden fields are not inside this object's JSON, so they must not see it as being around them.
    if (object.parent) later.push(object.parent)
    for (const { shape } of object.hiddenFields) later.push(...objectsIn(shape, shapes))
  }
  const follow = (field: Field): void => {
    const objects = objectsIn(field.shape, shapes)
    if (objects.some((object) => open.has(object))) Object.assign(field, { recursive: true })
    objects.forEach(enter)
  }
  starts.forEach(follow)
  for (const object of later) enter(object)
  return [...met]
}
