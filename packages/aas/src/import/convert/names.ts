import * as names from '@samm/core/import/names.ts'
import { COUNTER } from '../read/keys.ts'

export const toUpperName = (text: string): string => names.toUpperName(text.replace(COUNTER, ''))

export function toLowerName(text: string): string {
  return names.toLowerName(COUNTER.test(text) ? toUpperName(text) : text)
}
