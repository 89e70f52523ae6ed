import type { EntityObject, EntityShape } from './shape.ts'

/** The objects of which a value must fit one: those of the concrete Entities, or else its own. */
export const choicesOf = ({ object, variants }: EntityShape): readonly EntityObject[] =>
  variants.length ? variants : [object]
