import { addString } from '../edit/javascript.ts'
import { addJson } from '../edit/json.ts'
import { formatAdvice, type Step } from '../step.ts'

/** Adds one of our options to the `samm.config.*` that the user has. */
export function addOption(file: string, key: string, value: string): Step {
  const isJson = file.endsWith('.json')
  const line = isJson ? `"${key}": "${value}"` : `${key}: '${value}'`
  return {
    file,
    advice: formatAdvice(`Add this option to ${file}`, line),
    edit: (text) => (isJson ? addJson(text, [key], value) : addString(text, key, value)),
  }
}
