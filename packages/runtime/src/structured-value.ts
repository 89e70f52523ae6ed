import type { MetaCharacteristic, MetaStructuredValue } from './characteristics.ts'
import type { MetaBareProperty } from './elements.ts'
import { baseOf, type BaseOf } from './inspect.ts'

/** A StructuredValue, with or without Traits around it. */
type Structured =
  MetaStructuredValue | (MetaCharacteristic & { readonly baseCharacteristic: Structured })

interface JsonTypes {
  string: string
  number: number
  boolean: boolean
}

type PartValue<Part> =
  | (Part extends {
      readonly characteristic: {
        readonly dataType: { readonly json: infer Json extends keyof JsonTypes }
      }
    }
      ? JsonTypes[Json]
      : JsonTypes[keyof JsonTypes])
  | (Part extends { readonly optional: false } ? never : undefined)

/** The parts of a StructuredValue, by the names of their Properties. */
export type PartsOf<Characteristic> =
  BaseOf<Characteristic> extends { readonly elements: readonly (infer Element)[] }
    ? { [Part in Extract<Element, { readonly name: string }> as Part['name']]: PartValue<Part> }
    : never

// Not every published pattern is legal with the `u` flag.
function compile(rule: string): RegExp {
  try {
    return new RegExp(rule, 'u')
  } catch {
    return new RegExp(rule)
  }
}

function read(text: string | undefined, { characteristic }: MetaBareProperty): unknown {
  const dataType = 'dataType' in characteristic ? characteristic.dataType : undefined
  if (text === undefined || dataType?.kind !== 'Scalar') return text
  if (dataType.json === 'number') return Number(text.replace('INF', 'Infinity'))
  if (dataType.json === 'boolean') return text === 'true' || text === '1'
  return text
}

/**
 * Takes a value apart by its StructuredValue's rule. Gives `undefined` where the value is missing,
 * or the rule does not match.
 */
export function deconstruct<Characteristic extends Structured>(
  characteristic: Characteristic,
  value: string | number | null | undefined,
): PartsOf<Characteristic> | undefined
export function deconstruct(
  characteristic: MetaCharacteristic,
  value: string | number | null | undefined,
): object | undefined {
  if (value === undefined || value === null) return undefined
  const { deconstructionRule, elements } = baseOf(characteristic) as MetaStructuredValue
  const groups = compile(deconstructionRule).exec(String(value))
  if (!groups) return undefined
  const parts = elements.filter((element) => typeof element !== 'string')
  return Object.fromEntries(parts.map((part, index) => [part.name, read(groups[index + 1], part)]))
}
