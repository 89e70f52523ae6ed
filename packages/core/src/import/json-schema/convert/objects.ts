import type { Characteristic } from '../../../model/characteristics.ts'
import { isJsonObject } from '../../../payload/exact-json.ts'
import { toUpperName } from '../../names.ts'
import { isEither, listValues, takeValues, type Choice } from '../read/choices.ts'
import { listMembers } from '../read/members.ts'
import type { Schema } from '../read/schema.ts'
import { defineEither } from './eithers.ts'
import type { Entities } from './entities.ts'
import { enumerateObjects } from './instances.ts'
import { convertTexts, findInstances } from './model-forms.ts'
import { defineCharacteristic, extendStems, inside, withoutSuffix, type Origin } from './origin.ts'
import type { Scope, Several } from './scope.ts'

/** An object that already has the form of an Either stays one. */
function convertSides(schema: Schema, origin: Origin, scope: Scope): Characteristic | undefined {
  const sides = new Map(
    listMembers(schema).map(({ key, schemas }) => [
      key,
      scope.convert(schemas, extendStems(origin.stems, toUpperName(key))),
    ]),
  )
  const [left, right] = [sides.get('left'), sides.get('right')]
  if (!left || !right || left.isNullable || right.isNullable) return undefined
  schema.take('oneOf')
  if (!schema.take('additionalProperties').some(({ isFalse }) => isFalse)) {
    scope.findings.addNarrowing('An Either allows no key but "left" or "right"', origin.at)
  }
  return defineEither(origin, left.characteristic, right.characteristic, scope)
}

/** For an `enum` of objects. */
function convertListed(
  choices: Several<Choice>,
  origin: Origin,
  scope: Scope,
): Characteristic | undefined {
  const lists = choices.map(({ schema }) => listValues(schema))
  if (!lists.every((list) => list !== undefined)) return undefined
  const objects = lists
    .flat()
    .filter(isJsonObject)
    .map((json) => ({ json }))
  const enumeration = enumerateObjects(objects, origin, scope)
  if (!enumeration) return undefined
  for (const { schema } of choices) takeValues(schema)
  scope.findings.addLoss('The listed objects become instances, which allow further keys', origin.at)
  return enumeration
}

function convertInstances(
  choices: Several<Choice>,
  origin: Origin,
  scope: Scope,
): Characteristic | undefined {
  const found = findInstances(choices)
  const enumeration = found && enumerateObjects(found.objects, origin, scope)
  if (!enumeration) return undefined
  const parts = [...found.schemas].flatMap((schema) => schema.parts)
  for (const { children } of parts) scope.findings.markUsed(...children)
  return enumeration
}

/** The objects that are no plain Entity in SAMM. */
function convertSpecial(
  choices: Several<Choice>,
  origin: Origin,
  scope: Scope,
): Characteristic | undefined {
  const [{ schema }, ...others] = choices
  if (!others.length && isEither(schema)) return convertSides(schema, origin, scope)
  if (!scope.isFromModel) return convertListed(choices, origin, scope)
  const texts = others.length ? undefined : convertTexts(schema, origin, scope)
  return texts ?? convertInstances(choices, origin, scope)
}

export function convertObjects(
  choices: Several<Choice>,
  origin: Origin,
  entities: Entities,
  scope: Scope,
): Characteristic {
  const special = convertSpecial(choices, origin, scope)
  if (special) return special
  const entity = entities.convert(choices, origin)
  // A definition that has given the Entity its name and texts does not give them twice.
  const name = origin.definition?.name
  const isOwn = name !== undefined && !entity.name.startsWith(withoutSuffix(name))
  const own: Origin = isOwn ? origin : { ...inside(origin), stems: [entity.name] }
  const draft = { kind: 'SingleEntity', dataType: entity } as const
  return defineCharacteristic(own, 'Characteristic', draft, scope)
}
