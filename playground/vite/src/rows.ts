import {
  textIn,
  walk,
  type MetaConstraint,
  type MetaOwner,
  type Step,
  type Texts,
} from 'unplugin-samm/runtime'

/** One line of the table. Nothing here knows the model: it works for any Aspect. */
export interface Row {
  readonly path: Step['path']
  readonly kind: Step['kind']
  readonly name: string
  readonly description?: string
  readonly optional: boolean
  readonly value: string
  readonly unit?: string
  readonly allowed: string
}

function nameOf(step: Step, language: string): string {
  const key = step.path.at(-1)
  if (typeof key !== 'number') return textIn(step.property.preferredName, language)!
  return step.kind === 'entity'
    ? `${textIn(step.entity.preferredName, language)} ${key + 1}`
    : `${key + 1}`
}

// `Date` would take 30 February for a day in March, so a time is shown only where it reads back the same.
function timeText(text: string, language: string): string {
  const time = new Date(text)
  if (time.toJSON()?.slice(0, 19) !== text.slice(0, 19)) return text
  return `${time.toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short', timeZone: 'UTC' })} UTC`
}

function valueOf(step: Step, language: string): string {
  const { value } = step
  if (value === undefined) return '–'
  if (step.kind === 'enumeration' && step.member && step.member.kind !== 'Literal')
    return textIn(step.member.preferredName, language)!
  if (typeof value === 'number') return value.toLocaleString(language, { maximumFractionDigits: 6 })
  if (typeof value === 'string')
    return step.kind === 'scalar' && step.dataType.name === 'dateTime'
      ? timeText(value, language)
      : value
  if (typeof value !== 'object' || value === null) return String(value)
  if (step.kind === 'text') return String(textIn(value as Texts, language) ?? '–')
  return step.kind === 'scalar' || step.kind === 'enumeration' ? JSON.stringify(value) : ''
}

function limitOf(constraint: MetaConstraint): string[] {
  if (constraint.kind === 'RangeConstraint')
    return [`${constraint.minValue ?? ''} … ${constraint.maxValue ?? ''}`]
  if (constraint.kind === 'LengthConstraint')
    return [`${constraint.minValue ?? 0} … ${constraint.maxValue ?? ''}`]
  return constraint.kind === 'RegularExpressionConstraint' ? [constraint.value] : []
}

function allowedBy(step: Step): string {
  if (step.kind === 'enumeration') return step.values.map(({ value }) => value).join(' | ')
  const type =
    'dataType' in step
      ? [step.dataType.name]
      : step.kind === 'collection'
        ? [step.characteristic.kind]
        : []
  return [...type, ...step.constraints.flatMap(limitOf)].join(', ')
}

export const rowsOf = (aspect: MetaOwner, payload: unknown, language: string): Row[] =>
  [...walk(aspect, payload)].map((step) => {
    const isMember = typeof step.path.at(-1) === 'number'
    return {
      path: step.path,
      kind: step.kind,
      name: nameOf(step, language),
      description: isMember ? undefined : textIn(step.property.description, language),
      optional: !isMember && step.property.optional,
      value: valueOf(step, language),
      unit: typeof step.value === 'number' ? step.unit?.symbol : undefined,
      allowed: allowedBy(step),
    }
  })
