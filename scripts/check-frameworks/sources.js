// The code that the cases put into their projects. All of it reads the Property `temperature`.

/** What `describe()` gives. */
export const READING = /Temperature: 21\.5, valid/

/** Uses an Aspect as a type and as a value, its validator, and the runtime. */
export const readingTs = `import Thermostat from 'aspect:Thermostat'
import { is } from 'aspect:Thermostat/validator'
import { textIn } from 'unplugin-samm/runtime'

export function describe(now: Thermostat = { temperature: 21.5, mode: 'off' }): string {
  const { temperature } = Thermostat.properties
  const value: number = temperature.get(now)
  // @ts-expect-error This would pass if the types were any.
  const wrong: string = temperature.get(now)
  const isValid = is(now) && !is({ ...now, mode: wrong })
  return \`\${textIn(temperature.preferredName, 'en')}: \${value}, \${isValid ? 'valid' : 'invalid'}\`
}
`

export const readingCommonJs = `const { Thermostat } = require('aspect:Thermostat')
const { is } = require('aspect:Thermostat/validator')
const { textIn } = require('unplugin-samm/runtime')

exports.describe = (now = { temperature: 21.5, mode: 'off' }) => {
  const { temperature } = Thermostat.properties
  if (!temperature) throw new Error('There is no temperature.')
  const verdict = is(now) ? 'valid' : 'invalid'
  return \`\${textIn(temperature.preferredName, 'en')}: \${temperature.get(now)}, \${verdict}\`
}
`

/** A test for Jest, vitest or Bun, after the lines that import `describe` as `read`. */
export const readingTest = (imports) => `${imports}

test('reads a payload', () => {
  expect(read()).toBe('Temperature: 21.5, valid')
})
`
