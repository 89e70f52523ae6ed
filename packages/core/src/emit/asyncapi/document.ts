import type { Aspect } from '../../model/elements.ts'
import { payloadOf } from '../../payload/payload.ts'
import { exampleFrom } from '../api/example.ts'
import { descriptionAs, infoOf, titleOf } from '../api/info.ts'
import { placeholdersIn, schemaRef, type JsonObject } from '../api/json.ts'
import { urnOf, type CommonOptions } from '../emitter.ts'
import { SchemaBuilder } from '../schema/builder.ts'
import { messagesOf, type Message } from './messages.ts'
import type { AsyncApiOptions } from './options.ts'

/** The address, and a parameter for each name in its braces. AsyncAPI allows no others. */
function addressOf(aspect: Aspect, { channelAddress }: AsyncApiOptions): JsonObject {
  const { namespace, version, name } = urnOf(aspect)
  const address = channelAddress?.trim() ? channelAddress : `/${namespace}/${version}/${name}`
  const known = new Map([
    ['namespace', namespace],
    ['version', version],
    ['aspect-name', name],
  ])
  const parameters = placeholdersIn(address).map((parameter) => [
    parameter,
    known.has(parameter) ? { default: known.get(parameter) } : {},
  ])
  return { address, ...(parameters.length > 0 && { parameters: Object.fromEntries(parameters) }) }
}

function messageObject(
  { name, element, sample }: Message,
  language: string,
  options: AsyncApiOptions,
): JsonObject {
  const example = exampleFrom(sample, options)
  return {
    name,
    title: titleOf(element, language),
    ...descriptionAs('summary', element, language),
    contentType: 'application/json',
    payload: schemaRef(name),
    ...(example !== undefined && { examples: [{ payload: example }] }),
  }
}

export function asyncApiDocument(
  aspect: Aspect,
  language: string,
  options: AsyncApiOptions & CommonOptions,
): JsonObject {
  const builder = new SchemaBuilder({ dialect: 'draft-07', language, nullable: options.nullable })
  const messages = messagesOf(payloadOf(aspect), builder)
  const byName = (value: (message: Message) => JsonObject): JsonObject =>
    Object.fromEntries(messages.map((message) => [message.name, value(message)]))
  const channel = `#/channels/${encodeURIComponent(aspect.name)}`
  return {
    asyncapi: '3.0.0',
    ...(options.applicationId && { id: options.applicationId }),
    info: { ...infoOf(aspect, options, language), title: `${titleOf(aspect, language)} MQTT API` },
    defaultContentType: 'application/json',
    channels: {
      [aspect.name]: {
        ...addressOf(aspect, options),
        description: `The Events and Operations of the Aspect ${aspect.name}.`,
        messages: byName(({ name }) => ({ $ref: `#/components/messages/${name}` })),
      },
    },
    operations: byName(({ name, element, action }) => ({
      action,
      ...descriptionAs('summary', element, language),
      channel: { $ref: channel },
      messages: [{ $ref: `${channel}/messages/${name}` }],
    })),
    components: {
      messages: byName((message) => messageObject(message, language, options)),
      schemas: { ...byName(({ schema }) => schema()), ...builder.definitions.all() },
    },
  }
}
