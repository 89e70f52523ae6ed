import { validate } from '@samm/core/load/load.ts'
import { applyEdits } from '@samm/core/write/edits.ts'
import { Fixer } from '@samm/core/write/fixes/fixer.ts'
import { expect, test } from 'vitest'
import { NAMESPACE, turtle } from '../../../../scripts/test-support/models.ts'

const A = ':A a samm:Aspect'
const P = ':p a samm:Property ; samm:characteristic samm-c:Text .'
const PATH = 'models/com.example.test/1.0.0/A.ttl'
const OTHERS = ['a:1.9.0#id', 'a:1.10.0#id', 'b:1.0.0#key'].map(
  (end) => `urn:samm:com.example.${end}`,
)

async function faultsOf(text: string, undocumented: 'off' | 'warning' = 'off') {
  return (await validate({ text }, { rules: { undocumented } })).diagnostics
}

/** Each fix of the first fault, with the text that it gives. */
async function fixesOf(text: string, undocumented?: 'warning') {
  const fixer = new Fixer(PATH, text, { defined: () => OTHERS })
  const [first = expect.unreachable()] = await faultsOf(text, undocumented)
  return fixer.fixesFor(first).map((fix) => ({ ...fix, text: applyEdits(text, fix.edits) }))
}

/** `{wrong|right}` gives the two sides of a fix. */
const sidesOf = (body: string) =>
  ['$1', '$2'].map((side) => turtle(body.replace(/\{(.*?)\|(.*?)\}/g, side))) as [string, string]

const characteristic = (rest: string) => `:C a samm:Characteristic ; ${rest} .`
const unit = (name: string) =>
  `:C a samm-c:Measurement ; samm:dataType xsd:int ; samm-c:unit ${name} .`

test.each([
  `${A} {.|;}\n  samm:properties ( ) .`,
  `${A} {;|.} # note\n\n${P}`,
  `${A} {,|;}\n  samm:properties ( ) .`,
  `${A} {,|.}\n${P}`,
  `${A}{| ;} # note\n  samm:properties ( ) .`,
  `${A}{| .}\n${P}`,
  `${A} ; samm:description "😀"@en{| .}`,
  ':p a samm:Property ; samm:characteristic [ a samm-c:List {.|;} samm:dataType xsd:int ] .',
  `@prefix x: <urn:x#> {;|.}\n${A} .`,
  `${A} ; samm:description "a"@en {.|;}\n  samm:description "b"@de .`,
  `@prefix x: <urn:x#>{| .}\n${A} .`,
  `${A} ; samm:{descripton|description} "x"@en .`,
  ':A a samm:{Aspcet|Aspect} .',
  ':p a samm:{Propery|Property} ; samm:characteristic samm-c:Text .',
  ':p a samm:Property ; samm:{charactristic|characteristic} samm-c:Text .',
  ':p a samm:Property ; samm:characteristic {samm|samm-c}:Text .',
  ':L a samm-c:List ; samm:{datatype|dataType} xsd:int .',
  characteristic('samm:{datatype|dataType} xsd:int'),
  characteristic('samm:dataType xsd:{datetime|dateTime}'),
  unit('unit:{kilometer|kilometre}'),
  `${A} ; samm:properties ( :{partID|partId} ) .\n${P.replace(':p', ':partId')}`,
])('%j is fixed safely', async (body) => {
  const [wrong, right] = sidesOf(body)
  expect((await fixesOf(wrong))[0]).toMatchObject({ text: right, isSafe: true })
  expect(await faultsOf(right)).toEqual([])
})

test.each([
  `${A} {.|;}\n\n  samm:description "Of another"@en .`,
  `${A} ; samm:description "a"@en {.|;}\n  samm:description "b"@en .`,
  `${A} {.|;}\n  a samm:Property .`,
  ':p samm:characteristic samm-c:List{| ;} samm:dataType xsd:int ] .',
  `${A} ; samm:properties ( :{positionY|positionX} ) .\n${P.replace(':p', ':positionX')}`,
  `${A} ; samm:properties ( :{speed|Speed} ) .\n:Speed a samm-c:Code ; samm:dataType xsd:int .`,
  `${A} ; samm:description "a"@en ; samm:{descripton|description} "b"@en .`,
  ':p a samm:Property ; samm:characteristic {:|samm-c:}Text .',
  ':R a samm-c:RangeConstraint ; samm-c:{mixValue|minValue} 1 ; samm-c:maxValue 2 .',
  ':A a {sam|samm}:Aspect ; {sam|samm}:properties ( ) .',
  characteristic('samm:dataType xsd:{uint|int}'),
  unit('unit:{kilowattHours|kilowattHour}'),
])('%j is offered, but could be meant otherwise', async (body) => {
  const [wrong, right] = sidesOf(body)
  expect((await fixesOf(wrong))[0]).toMatchObject({ text: right, isSafe: false })
})

test.each(['urn:samm:org.eclipse.esmf.samm:%:2.1.0#', 'urn:bamm:io.openmanufacturing:%:1.0.0#'])(
  "a prefix of SAMM is added in the file's version and line ends: %s",
  async (namespace) => {
    const head = [
      `@prefix : <${NAMESPACE}> .`,
      `@prefix samm: <${namespace.replace('%', 'meta-model')}> . # note`,
    ]
    const added = `@prefix samm-c: <${namespace.replace('%', 'characteristic')}> .`
    const fixed = { text: [...head, added, '', P].join('\r\n'), isSafe: true }
    expect(await fixesOf([...head, '', P].join('\r\n'))).toMatchObject([fixed])
    // A name that needs the prefix brings its line too.
    const misspelt = P.replace('samm-c:', 'samm:')
    expect(await fixesOf([...head, '', misspelt].join('\r\n'))).toMatchObject([fixed])
  },
)

test('another prefix gets the namespaces that define its names, or that of the folder', async () => {
  expect(await fixesOf(turtle(`${A} ; samm:properties ( shared:id ) .`))).toMatchObject([
    { title: 'Add @prefix shared: <urn:samm:com.example.a:1.10.0#> .', isSafe: false },
    { title: 'Add @prefix shared: <urn:samm:com.example.a:1.9.0#> .', isSafe: false },
  ])
  expect(await fixesOf(`# Licence\n${A} .`)).toMatchObject([
    { text: `# Licence\n@prefix : <${NAMESPACE}> .\n${A} .` },
  ])
})

test('a name and a description are added after the type, indented as in the file', async () => {
  const rest = '\tsamm:characteristic samm-c:Text .'
  const [fix] = await fixesOf(turtle(`:maxRPMValue a samm:Property ;\n${rest}`), 'warning')
  const lines = [
    ':maxRPMValue a samm:Property ;',
    '\tsamm:preferredName "max RPM value"@en ;',
    '\tsamm:description "TODO: describe max RPM value."@en ;',
    rest,
  ]
  expect(fix).toMatchObject({ text: turtle(lines.join('\n')), isSafe: false })
})

test.each([
  [`${A} ; samm:properties ( :speed ) .`, 'Property :speed'],
  [`${A} ; samm:properties ( [ samm:property :speed ; samm:optional true ] ) .`, 'Property :speed'],
  [`${A} ; samm:operations ( :start ) .`, 'Operation :start'],
  [`${A} ; samm:events ( :Alarm ) .`, 'Event :Alarm'],
  [':p a samm:Property ; samm:characteristic :Speed . # note', 'Characteristic :Speed'],
  [characteristic('samm:dataType :Position'), 'Entity :Position'],
  [':E a samm:Entity ; samm:extends :Base .', 'AbstractEntity :Base'],
  [unit(':furlongs'), 'Unit :furlongs'],
])('the stub for %j makes the model valid', async (body, element) => {
  const stub = (await fixesOf(turtle(body))).at(-1)
  expect(stub).toMatchObject({ title: `Define the ${element}`, isSafe: false })
  expect(stub?.text).toContain(`${body}\n\n`)
  expect(await faultsOf(stub?.text ?? '')).toEqual([])
})

test('a slip in a prefix line is not hidden by changing the names', async () => {
  const text = turtle(P).replace('samm:characteristic:', 'samm:charactristic:')
  expect(new Fixer(PATH, text).safeFixes(await faultsOf(text)).edits).toEqual([])
})

test('a word of a later SAMM migrates the file, but not one with a syntax error', async () => {
  const body = ':V a samm:Value ; samm:value "x" .'
  const old = turtle(body, { version: '2.1.0' })
  expect(await fixesOf(old)).toMatchObject([{ text: turtle(body), isSafe: true }])
  expect(new Fixer(PATH, `${old} :p`).migration()).toEqual([])
})

test('safe fixes go together, and add a prefix line once', async () => {
  const body = `${P}\n${P.replace(':p', ':q')}`
  const text = turtle(body.replaceAll('samm-c:', 'samm:')).replace(/@prefix samm-c: \S+ \./, '')
  const { fixed, edits } = new Fixer(PATH, text).safeFixes(await faultsOf(text))
  expect(fixed).toHaveLength(2)
  expect(applyEdits(text, edits).match(/@prefix samm-c:/g)).toHaveLength(1)
  expect(await faultsOf(applyEdits(text, edits))).toEqual([])
})
