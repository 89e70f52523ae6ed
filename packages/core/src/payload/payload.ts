import { requireAspect } from '../diagnostics/arguments.ts'
import type { Characteristic } from '../model/characteristics.ts'
import type { Aspect, PropertyUse } from '../model/elements.ts'
import { exploreEntities } from './entities.ts'
import type { Field, ObjectShape, Payload, Shape } from './shape.ts'
import { Shapes } from './shapes.ts'

const payloads = new WeakMap<Aspect, Payload>()

/** The JSON of an Aspect, its Operations and its Events. Worked out once for each Aspect. */
export function payloadOf(aspect: Aspect): Payload {
  requireAspect(aspect)
  const payload = payloads.get(aspect) ?? buildPayload(aspect)
  payloads.set(aspect, payload)
  return payload
}

function buildPayload(aspect: Aspect): Payload {
  const shapes = new Shapes()
  const root = buildObject(aspect, aspect.properties, shapes)
  const operations = aspect.operations.map((operation) => ({
    operation,
    input: buildObject(operation, operation.input, shapes),
    output: operation.output && shapes.fieldsOf([operation.output])[0],
  }))
  const events = aspect.events.map((event) => ({
    event,
    parameters: buildObject(event, event.parameters, shapes),
  }))
  const outermostFields: Field[] = [
    ...root.fields,
    ...root.hiddenFields,
    ...operations.flatMap(({ input, output }) => input.fields.concat(output ?? [])),
    ...events.flatMap(({ parameters }) => parameters.fields),
  ]
  return { aspect, root, operations, events, entities: exploreEntities(outermostFields, shapes) }
}

function buildObject(
  owner: ObjectShape['owner'],
  uses: readonly PropertyUse[],
  shapes: Shapes,
): ObjectShape {
  const declared = shapes.fieldsOf(uses)
  const fields = declared.filter(({ use }) => !use.notInPayload)
  const hiddenFields = declared.filter(({ use }) => use.notInPayload)
  return { owner, fields, ownFields: fields, hiddenFields }
}

/**
 * The shape of a Characteristic that no field has, such as that of a StructuredValue's part. It
 * shares no object with a `Payload`.
 */
export const shapeOf = (characteristic: Characteristic): Shape =>
  new Shapes().shapeOf(characteristic)
