/** How a value breaks a Constraint. A length has `min` or `max`, and `actual`. */
export type ValueFault =
  | {
      readonly kind: 'range'
      readonly min?: string
      readonly max?: string
      readonly exclusive: boolean
    }
  | {
      readonly kind: 'length'
      readonly min?: number
      readonly max?: number
      readonly actual: number
    }
  | { readonly kind: 'pattern'; readonly pattern: string }
  | { readonly kind: 'enumeration'; readonly values: readonly string[] }
  | { readonly kind: 'fixedPoint'; readonly integer: number; readonly scale: number }
  | { readonly kind: 'encoding'; readonly encoding: string }
  | { readonly kind: 'language'; readonly language: string }
  | { readonly kind: 'dataType'; readonly dataType: string }
  | { readonly kind: 'json'; readonly dataType: string }

const MOST_VALUES_SHOWN = 8

/** The end of a sentence about the value. */
export function explainValueFault(fault: ValueFault): string {
  switch (fault.kind) {
    case 'range': {
      const { min, max, exclusive } = fault
      if (min === undefined) return `must be ${exclusive ? 'less than' : 'at most'} ${max}`
      return `must be ${exclusive ? 'greater than' : 'at least'} ${min}`
    }
    case 'length': {
      const allowed = fault.min === undefined ? `at most ${fault.max}` : `at least ${fault.min}`
      return `has the length ${fault.actual}, but must have ${allowed}`
    }
    case 'pattern':
      return `does not match the pattern ${fault.pattern}`
    case 'enumeration': {
      const shown = fault.values.slice(0, MOST_VALUES_SHOWN)
      if (fault.values.length > MOST_VALUES_SHOWN) shown.push('...')
      return `is none of ${shown.join(', ')}`
    }
    case 'fixedPoint': {
      const { integer, scale } = fault
      return `must have at most ${integer} digits before the point, and ${scale} after it`
    }
    case 'encoding':
      return `cannot be written in ${fault.encoding}`
    case 'language':
      return `must be in the language "${fault.language}"`
    case 'dataType':
      return `is no value of ${fault.dataType}`
    case 'json':
      return `is a valid ${fault.dataType}, but JSON cannot hold it`
  }
}
