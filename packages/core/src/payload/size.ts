import type { Json, ObjectShape, Payload, Shape } from './shape.ts'
import { choicesOf } from './variants.ts'

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0)

/** Counts each key once. A key that leads back to itself counts as 1 there. */
function countOnce<Key>(count: (key: Key) => number): (key: Key) => number {
  const sizes = new Map<Key, number>()
  return (key) => {
    const known = sizes.get(key)
    if (known !== undefined) return known
    sizes.set(key, 1)
    const size = count(key)
    sizes.set(key, size)
    return size
  }
}

/**
 * How many values the largest payload of an Aspect holds with every Property, side and variant
 * filled in. A long text counts as one value for each hundred characters. It is counted, never
 * expanded, so Entities that double at each level cost nothing.
 */
export function sizeOf({
  root,
  operations,
  events,
}: Pick<Payload, 'root' | 'operations' | 'events'>): number {
  const ofObject = countOnce(
    ({ fields }: ObjectShape): number =>
      1 + sum(fields.map(({ shape, recursive }) => (recursive ? 1 : ofShape(shape)))),
  )
  const ofComposite = countOnce((json: object): number => 1 + sum(Object.values(json).map(ofJson)))
  const ofJson = (json: Json): number => (typeof json === 'object' && json ? ofComposite(json) : 1)
  const ofShape = countOnce((shape: Shape): number => {
    switch (shape.kind) {
      case 'scalar':
      case 'text':
        return 1 + Math.floor((shape.facets.minLength ?? 0) / 100)
      case 'array':
        return 1 + Math.max(1, shape.minItems ?? 0) * ofShape(shape.items)
      case 'either':
        return 1 + ofShape(shape.left) + ofShape(shape.right)
      case 'entity':
        return sum(choicesOf(shape).map(ofObject))
      case 'enum':
        return shape.members.reduce(
          (largest, { json }) => Math.max(largest, ofJson(json)),
          ofShape(shape.of),
        )
    }
  })
  const messages = [
    root,
    ...operations.map(({ input }) => input),
    ...events.map(({ parameters }) => parameters),
  ]
  return [
    ...messages.map(ofObject),
    ...operations.map(({ output }) => (output ? ofShape(output.shape) : 0)),
  ].reduce((a, b) => Math.max(a, b))
}
