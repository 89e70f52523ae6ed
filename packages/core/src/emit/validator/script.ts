import type { Aspect } from '../../model/elements.ts'
import { payloadOf } from '../../payload/payload.ts'
import type { Field, ObjectShape } from '../../payload/shape.ts'
import { literal } from './code.ts'
import { FRONT, ISSUES, RUNNER } from './frame.ts'
import { keyed } from './members.ts'
import { Plan } from './plan.ts'
import { standaloneCode } from './standalone.ts'

const indented = (code: string): string => code.replace(/(^|\n)(?!\n)/g, '$1  ')

// In a literal, a plain `"__proto__":` would set the prototype.
const objectCode = (entries: readonly (readonly [string, string])[]): string =>
  `{${entries.map(([key, value]) => `\n  ${key === '__proto__' ? `[${literal(key)}]` : literal(key)}: ${value},`).join('')}${entries.length ? '\n' : ''}}`

/** Statements that declare `validator`, `operations`, `events` and `PayloadError`. They import nothing, and have no side effects. */
export function validatorScript(aspect: Aspect, nullable: boolean): string {
  const { root, operations, events } = payloadOf(aspect)
  const plan = new Plan(nullable)
  const validator = (payload: ObjectShape | Field): string =>
    `/* @__PURE__ */ validatorAt(${plan.add(payload)})`
  const constants = [
    `const validator = ${validator(root)}`,
    `const operations = ${objectCode(
      keyed(operations, ({ operation }) => operation.name).map(([key, { input, output }]) => [
        key,
        `{ input: ${validator(input)}${output ? `, output: ${validator(output)}` : ''} }`,
      ]),
    )}`,
    `const events = ${objectCode(keyed(events, ({ event }) => event.name).map(([key, { parameters }]) => [key, validator(parameters)]))}`,
  ]
  const properties = [...plan.properties.keys()].map(
    (property) =>
      `  ${literal({ name: property.name, urn: property.urn ?? property.extends?.urn })},\n`,
  )
  const checks = [
    `const properties = [\n${properties.join('')}]`,
    `const variantKeys = ${literal(plan.variantKeys)}`,
    ...plan.code.declarations(),
    `// Ajv's standalone code.\nconst exports = {};\n${standaloneCode(plan)}\nconst functions = Object.values(exports)`,
    RUNNER,
    ISSUES,
    'return { allErrors, issueOf }',
  ]
  return [
    FRONT,
    `function createChecks() {\n${indented(checks.join('\n\n'))}\n}`,
    constants.join('\n'),
  ].join('\n\n')
}
