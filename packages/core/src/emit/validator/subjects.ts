import type { Aspect } from '../../model/elements.ts'
import { payloadOf } from '../../payload/payload.ts'
import type { Field, ObjectShape } from '../../payload/shape.ts'
import { keyed } from '../types/identifiers.ts'
import { nameIn, typeNamesOf } from '../types/names.ts'

/** One kind of payload that gets a validator. */
export interface Subject {
  readonly shape: ObjectShape | Field
  /** The name of its TypeScript type. */
  readonly typeName: string
}

/** The keys are those of the meta class: the name, and `name_2` for a second of that name. */
export interface Subjects {
  readonly root: Subject
  readonly operations: readonly { key: string; input: Subject; output?: Subject }[]
  readonly events: readonly { key: string; parameters: Subject }[]
}

export function listSubjects(aspect: Aspect): Subjects {
  const payload = payloadOf(aspect)
  const names = typeNamesOf(aspect)
  const operations = keyed(payload.operations, ({ operation }) => operation.name)
  const events = keyed(payload.events, ({ event }) => event.name)
  return {
    root: { shape: payload.root, typeName: names.aspect },
    operations: operations.map(([key, { operation, input, output }]) => {
      const typeNames = nameIn(names.operations, operation)
      return {
        key,
        input: { shape: input, typeName: typeNames.input },
        output: output && { shape: output, typeName: typeNames.output ?? '' },
      }
    }),
    events: events.map(([key, { event, parameters }]) => ({
      key,
      parameters: { shape: parameters, typeName: nameIn(names.events, event) },
    })),
  }
}
