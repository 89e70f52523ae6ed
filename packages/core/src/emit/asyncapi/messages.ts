import type { Result } from '../../diagnostics/result.ts'
import type { Event, Operation } from '../../model/elements.ts'
import type { ObjectShape, Payload } from '../../payload/shape.ts'
import type { Json, JsonObject } from '../api/json.ts'
import { sampleOfField, sampleOfObject } from '../sample/sample.ts'
import type { SchemaBuilder } from '../schema/builder.ts'

export interface Message {
  /** Of the message, its schema and its operation. */
  readonly name: string
  readonly element: Event | Operation
  /** As seen from the application that offers the Aspect. */
  readonly action: 'send' | 'receive'
  readonly schema: () => JsonObject
  readonly sample: () => Result<Json>
}

/**
 * A message for each Event, and a request and maybe a response for each Operation. They claim their
 * names before any other schema.
 */
export function messagesOf({ events, operations }: Payload, builder: SchemaBuilder): Message[] {
  const claim = (name: string): string => builder.definitions.claim(name)
  const carrying = (object: ObjectShape) => ({
    schema: () => builder.object(object),
    sample: () => sampleOfObject(object),
  })
  const messages = events.map(({ event, parameters }): Message => ({
    name: claim(event.name),
    element: event,
    action: 'send',
    ...carrying(parameters),
  }))
  for (const { operation: element, input, output } of operations) {
    messages.push({
      name: claim(`${element.name}Request`),
      element,
      action: 'receive',
      ...carrying(input),
    })
    if (!output) continue
    messages.push({
      name: claim(`${element.name}Response`),
      element,
      action: 'send',
      schema: () => builder.field(output),
      sample: () => sampleOfField(output),
    })
  }
  return messages
}
