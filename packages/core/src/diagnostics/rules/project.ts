import { rule } from '../rule.ts'
import { didYouMean } from '../suggest.ts'

export const projectRules = {
  'unknown-option': rule({
    code: 'ERR_CONFIG', severity: 'error', blocks: true,
    summary: 'An option does not exist.',
    message: ({ option }: { option: string; suggestion?: string }) => `There is no option "${option}".`,
    hint: ({ suggestion }) => didYouMean(suggestion),
  }),
  'invalid-option': rule({
    code: 'ERR_CONFIG', severity: 'error', blocks: true,
    summary: 'An option has a value of the wrong kind.',
    message: ({ option, expected, actual }: { option: string; expected: string; actual: string }) => `The option "${option}" must be ${expected}, but is ${actual}.`,
  }),
}
