// An inspector finds all faults of a value. It runs only after the faster test has failed.
import type { PayloadIssue } from '../validation.ts'
import { quote, type Fault, type Position } from './faults.ts'
import { isObject, readKey } from './objects.ts'

/** One walk over a payload. */
export interface Inspection {
  readonly report: (fault: Fault, value: unknown, position: Position) => void
  /** How much a fault counts against an Entity that the value might be. Default: 1. */
  readonly weigh?: ((fault: Fault, value: unknown) => number) | undefined
  /** Set in a trial of such an Entity, which only adds up the weights. */
  readonly addWeight?: (weight: number) => void
  isDone?: boolean
}

/** Returns the fault of the value itself, and visits the values inside it. */
export type Inspector = (
  value: unknown,
  position: Position,
  inspection: Inspection,
) => Fault | undefined

/** `property` is a namespace where the Property has the name of the key. */
type Field = readonly [
  key: string,
  inspect: Inspector,
  property: string | PayloadIssue['property'],
  optional?: boolean,
]

export type ObjectInspector = Inspector & { readonly fields: () => readonly Field[] }

export function visit(
  inspect: Inspector,
  value: unknown,
  position: Position,
  inspection: Inspection,
): void {
  const fault = !inspection.isDone && inspect(value, position, inspection)
  if (fault) inspection.report(fault, value, position)
}

export const positionIn = (parent: Position, key: string | number): Position => ({
  parent,
  key,
  property: parent.property,
})

export const NOT_AN_OBJECT: Fault = ['type', 'an object']

/** The fields are listed on first use, since they may lead back to this object. */
export function objectOf(listFields: () => readonly Field[]): ObjectInspector {
  let known: readonly Field[] | undefined
  const fields = (): readonly Field[] => (known ??= listFields())
  const inspectObject: Inspector = (object, parent, inspection) => {
    if (!isObject(object)) return NOT_AN_OBJECT
    for (const [key, inspect, origin, optional = false] of fields()) {
      const value = readKey(object, key)
      const property = typeof origin === 'string' ? { name: key, urn: origin + key } : origin
      const position = { parent, key, property, optional }
      if (value !== undefined) visit(inspect, value, position, inspection)
      else if (!optional) inspection.report(['required', 'present'], value, position)
    }
    return undefined
  }
  return Object.assign(inspectObject, { fields })
}

export function orNull(inspect: Inspector): Inspector {
  return (value, position, inspection) =>
    value === null ? undefined : inspect(value, position, inspection)
}

type ArrayCheck = (members: unknown[]) => Fault | undefined

export function arrayOf(
  inspectMember: Inspector,
  checkLength?: ArrayCheck,
  checkUnique?: ArrayCheck,
): Inspector {
  return (members, position, inspection) => {
    if (!Array.isArray(members)) return ['type', 'an array']
    const wrongLength = checkLength?.(members)
    if (wrongLength) inspection.report(wrongLength, members, position)
    for (let index = 0; index < members.length && !inspection.isDone; index++)
      visit(inspectMember, members[index], positionIn(position, index), inspection)
    return inspection.isDone ? undefined : checkUnique?.(members)
  }
}

export function textsOf(
  checkLanguages: (texts: Record<string, unknown>) => Fault | undefined,
  inspectText: Inspector,
): Inspector {
  return (texts, position, inspection) => {
    if (!isObject(texts)) return ['type', 'an object of texts by language']
    const wrongLanguage = checkLanguages(texts)
    if (wrongLanguage) inspection.report(wrongLanguage, texts, position)
    for (const tag in texts) visit(inspectText, texts[tag], positionIn(position, tag), inspection)
    return undefined
  }
}

const listKeys = (object: Record<string, unknown>): string[] =>
  Object.keys(object).filter((key) => object[key] !== undefined)

export function hasOneSide(object: Record<string, unknown>): boolean {
  const [key, other] = listKeys(object)
  return other === undefined && (key === 'left' || key === 'right')
}

function describeKeys(object: unknown): string {
  const keys = listKeys(object as Record<string, unknown>)
  const shown = keys.slice(0, 10).map((key) => quote(key.slice(0, 60)))
  return `has ${shown.join(', ') || 'no key'}${keys.length > 10 ? ' and more' : ''}`
}

export function eitherOf(inspectLeft: Inspector, inspectRight: Inspector): Inspector {
  return (object, position, inspection) => {
    if (!isObject(object)) return NOT_AN_OBJECT
    const { left, right } = object
    if (left !== undefined) visit(inspectLeft, left, positionIn(position, 'left'), inspection)
    if (right !== undefined) visit(inspectRight, right, positionIn(position, 'right'), inspection)
    if (hasOneSide(object)) return undefined
    return ['either', 'an object with only "left" or only "right"', describeKeys]
  }
}
