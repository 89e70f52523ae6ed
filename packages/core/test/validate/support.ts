import type { LoadOptions } from '@samm/core/load/input.ts'
import { validate } from '@samm/core/load/load.ts'
import { turtle } from '../../../../scripts/test-support/models.ts'

/**
 * Every diagnostic but advice on style, as `severity rule «token»`, so that noise or a wrong place
 * fails a test.
 */
export async function diagnose(
  body: string,
  { version, ...options }: LoadOptions & { version?: string } = {},
) {
  const text = turtle(body, { version })
  const { diagnostics } = await validate(
    { text },
    { rules: { undocumented: 'off', naming: 'off' }, ...options },
  )
  return diagnostics.map(
    ({ severity, rule, line = 1, column = 1, endLine, endColumn = 1 }) =>
      `${severity} ${rule} «${text.split('\n')[line - 1].slice(column - 1, endLine === line ? endColumn - 1 : undefined)}»`,
  )
}

/** An Aspect whose one Property has the Characteristic `:C`. */
export const using = (rest: string, property = '') =>
  `:A a samm:Aspect ; samm:properties ( :p ) .\n:p a samm:Property ; samm:characteristic :C ${property && `; ${property}`} .\n${rest}`

export const trait = (dataType: string, constraint: string, property = '') =>
  using(
    `
  :C a samm-c:Trait ; samm-c:baseCharacteristic [ a samm:Characteristic ; samm:dataType ${dataType} ] ; samm-c:constraint :K .
  :K a samm-c:${constraint} .`,
    property,
  )

export const texts = (...names: string[]) =>
  names.map((name) => `:${name} a samm:Property ; samm:characteristic samm-c:Text .`).join('\n')
