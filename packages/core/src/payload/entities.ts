import type { EntityObject, Field, Shape } from './shape.ts'
import type { Shapes } from './shapes.ts'

/** Lists the Entities that fields reach, depth first, and marks the fields that are recursive. */
export function exploreEntities(outermostFields: readonly Field[], shapes: Shapes): EntityObject[] {
  const visited = new Set<EntityObject>()
  const enclosing = new Set<EntityObject>()
  const postponed: EntityObject[] = []

  function visitObject(object: EntityObject): void {
    if (visited.has(object)) return
    visited.add(object)
    enclosing.add(object)
    object.fields.forEach(visitField)
    enclosing.delete(object)
    // A parent and the hidden fields are not inside this object's JSON.
    if (object.parent) postponed.push(object.parent)
    for (const { shape } of object.hiddenFields) postponed.push(...findObjects(shape, shapes))
  }

  function visitField(field: Field): void {
    const objects = findObjects(field.shape, shapes)
    if (objects.some((object) => enclosing.has(object))) Object.assign(field, { recursive: true })
    objects.forEach(visitObject)
  }

  outermostFields.forEach(visitField)
  for (const object of postponed) visitObject(object)
  return [...visited]
}

/** The Entity objects that a shape holds, without those inside them. */
function findObjects(start: Shape, shapes: Shapes): EntityObject[] {
  const objects = new Set<EntityObject>()
  const pending = new Set([start])
  for (const shape of pending) {
    switch (shape.kind) {
      case 'array':
        pending.add(shape.items)
        break
      case 'either':
        pending.add(shape.left).add(shape.right)
        break
      case 'entity':
        for (const object of [shape.object, ...shape.variants]) objects.add(object)
        break
      case 'enum':
        pending.add(shape.of)
        // An instance may be of an Entity that extends the data type.
        for (const { value } of shape.members)
          if (value.kind === 'EntityInstance') objects.add(shapes.objectOf(value.entity))
        break
    }
  }
  return [...objects]
}
