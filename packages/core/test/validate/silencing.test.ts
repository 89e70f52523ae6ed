import { loadAspect, validate } from '@samm/core/load/load.ts'
import type { LoadOptions } from '@samm/core/load/input.ts'
import { formatTurtle } from '@samm/core/write/format.ts'
import { describe, expect, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'

const property = (name: string, rest = '') =>
  `:${name} a samm:Property ;\n samm:characteristic samm-c:Boolean ${rest} .`
const BAD_EXAMPLE = '; samm:exampleValue "maybe"^^xsd:boolean'

async function check(text: string, options: LoadOptions = {}, path?: string) {
  const rules = { undocumented: 'off', ...options.rules } as const
  const { diagnostics } = await validate({ text, path }, { ...options, rules })
  return diagnostics.map(({ rule, line }) => `${rule} ${line}`)
}

describe('a comment', () => {
  test.each([
    ['above an element', `# samm-ignore naming\n${property('A')}\n${property('B')}`, ['naming 5']],
    ['with a code and a reason', `#samm-ignore: ERR_NAMING -- it is old\n${property('A')}`, []],
    ['above other comments', `# samm-ignore naming\n\n# Old.\n${property('A')}`, []],
    ['with two names', `# samm-ignore naming,invalid-literal\n${property('A', BAD_EXAMPLE)}`, []],
    [
      'above an attribute',
      property('A', ';\n# samm-ignore invalid-literal naming\nsamm:exampleValue\n"x"^^xsd:boolean'),
      ['naming 2', 'unused-ignore 4'],
    ],
    [
      'at the end of a line',
      `${property('a', BAD_EXAMPLE)} # samm-ignore invalid-literal\n${property('b', BAD_EXAMPLE)}`,
      ['invalid-literal 5'],
    ],
    ['for the file', `${property('A')}\n${property('B')}\n# samm-ignore-file naming`, []],
    ['in a string', property('A', '; samm:description "# samm-ignore naming"@en'), ['naming 2']],
    ['without a name', `# samm-ignore\n${property('A')}`, ['invalid-ignore 2', 'naming 3']],
    ['misspelt', `# samm-ignore-next naming\n${property('A')}`, ['invalid-ignore 2', 'naming 3']],
    ['with nothing to silence', `# samm-ignore naming\n${property('a')}`, ['unused-ignore 2']],
    ['at the end of the file', `${property('a')}\n# samm-ignore naming`, ['unused-ignore 4']],
    ['for a rule that is off', `# samm-ignore undocumented\n${property('a')}`, []],
    ['for checks not run', `# samm-ignore incomplete-sample ERR_CATENA_X\n${property('a')}`, []],
  ])('%s', async (_, body, expected) => {
    expect(await check(turtle(body))).toEqual(expected)
    expect(await check(turtle(body).replaceAll('\n', '\r\n'))).toEqual(expected)
  })

  test('an unknown name is shown, with a near one', async () => {
    const { diagnostics } = await validate({ text: turtle('# samm-ignore nameing') })
    expect(diagnostics).toMatchObject([
      { rule: 'invalid-ignore', column: 15, endColumn: 22, hint: 'Did you mean naming?' },
    ])
  })

  test('cannot lift a fault that blocks', async () => {
    const text = turtle('# samm-ignore unresolved\n:A a samm:Aspect ; samm:properties ( :gone ) .')
    const { diagnostics } = await validate({ text }, { rules: { undocumented: 'off' } })
    expect(diagnostics).toMatchObject([
      { message: 'This comment cannot silence "unresolved", since that fault blocks a build.' },
      { rule: 'unresolved' },
    ])
    expect((await loadAspect({ text })).ok).toBe(false)
  })

  test('holds in a strict build, and after formatting', async () => {
    const example = ';\n# samm-ignore invalid-literal\nsamm:exampleValue "x"^^xsd:boolean'
    const text = turtle(`${property('p', example)}\n:A a samm:Aspect ; samm:properties ( :p ) .`)
    expect(await loadAspect({ text }, { strict: true })).toMatchObject({ diagnostics: [] })
    expect(await check(formatTurtle(text).unwrap())).toEqual([])
  })
})

describe('rules by path', () => {
  const text = turtle(property('A'))

  test.each([
    ['old', []],
    ['./old/', []],
    ['old\\v1', []],
    ['**/A.ttl', []],
    ['ol', ['naming 2']],
    ['v1', ['naming 2']],
  ])('%s', async (pattern, expected) => {
    const rules = { [pattern]: { naming: 'off' }, naming: 'error' } as const
    expect(await check(text, { rules }, 'old/v1/A.ttl')).toEqual(expected)
  })

  test('the last path that names the rule wins', async () => {
    const rules = { old: { naming: 'off' }, '**': { ERR_NAMING: 'error' }, '*/*': {} } as const
    const { valid } = await validate({ text, path: 'old/A.ttl' }, { rules })
    expect(valid).toBe(false)
  })

  test('a wrong entry is named', async () => {
    const { diagnostics } = await validate({ text }, { rules: { old: { naming: 'no' as 'off' } } })
    expect(diagnostics).toMatchObject([{ data: { option: 'rules.old.naming' } }])
  })
})
