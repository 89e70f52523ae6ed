import { loadAspect, validate } from '@samm/core/load/load.ts'
import { parseTurtle } from '@samm/core/parse/turtle.ts'
import { formatTurtle } from '@samm/core/write/format.ts'
import { migrateTurtle } from '@samm/core/write/migrate.ts'
import { expect, test } from 'vitest'
import { turtle } from '../../../../scripts/test-support/models.ts'

const A = ':A a samm:Aspect'
const P = ':p a samm:Property .'

// The first line of each body is line 2.
test.each([
  [`${A} ;\n\n${P}`, 'The ";" on line 2 should be ".", since :p starts'],
  [`${A} ;\n:p samm:description "x"@en .`, 'The ";" on line 2 should be "."'],
  [`${A} ;\n@prefix x: <urn:x> .`, 'The ";" on line 2 should be "."'],
  [`${A} ;\n`, 'The ";" on line 2 should be "."'],
  [`${A} .\n  samm:description "x"@en .`, 'The "." on line 2 should be ";"'],
  [`${A} .\n  samm:properties ( :p ) .`, 'The "." on line 2 should be ";"'],
  [`${P}\n  samm:characteristic samm-c:Text .`, 'The "." on line 2 should be ";"'],
  [`${A} ,\n  samm:description "x"@en .`, 'The "," on line 2 should be ";"'],
  [`${A}\n  samm:description "x"@en .`, 'A ";" is missing after the value on line 2'],
  [`${A}\n\n${P}`, 'A "." is missing at the end of line 2'],
  [A, 'A "." is missing at the end of line 2'],
  [`${A} ,\n${P}`, 'The "," on line 2 should be "."'],
  [':p samm:characteristic a samm-c:List ] .', 'starts with "["'],
  [':p samm:characteristic [ samm-c:List ; samm:dataType xsd:int ] .', 'The "a" is missing'],
  [`${A} ; samm:description Where it is"@en .`, 'lacks its opening quote'],
  [':p samm:exampleValue "1"xsd:int .', '"1"^^xsd:int'],
  [`${A} :\n  samm:properties ( ) .`, 'The ":" on line 2 should be ";"'],
  [':A is a samm:Aspect .', 'Only the word "a"'],
  [':C a samm–c:List .', 'typographic dash'],
  [':C samm:dataType string .', 'Write xsd:string'],
  [':p samm:exampleValue NaN .', '"..."^^xsd:type'],
  [':p a samm:Property ; samm:characteristic:C .', 'A space is missing: samm:characteristic :C'],
  [`${A} ; samm:properties ( [ :p ; samm:optional true ] ) .`, '[ samm:property :p ;'],
  [':A a sammAspect .', 'Write a colon after samm'],
  [`${A} ..`, 'Remove one of the signs'],
  [`${A} .;`, 'Remove one of the signs'],
  ['a samm:Aspect .', "Write the element's name before a"],
  [':A samm:Aspect ;\n  samm:properties ( ) .', 'The "a" is missing: :A a samm:Aspect'],
  [':A .', 'Say what :A is'],
  [`${A} ; samm:description ; samm:see <urn:x> .`, 'samm:description has no value'],
  [`${A} ; samm:description\n samm:see <urn:x> .`, 'samm:description has no value'],
  [`${A} ; samm:see <urn:x>, .`, 'Remove the ","'],
  [`${A} ; samm:properties :p :q .`, 'Write several in a list'],
  [`${A} ; samm:properties ( :p, :q ) .`, 'Only spaces stand between'],
  [`${A} ; samm:properties ( :p ; :q ) .`, 'Only spaces stand between'],
  [`${A} ; samm:properties [ :p :q :r ] .`, 'A list stands in round brackets'],
  [`${A} ; samm:properties [ :p ] .`, 'A list stands in round brackets'],
  [':C samm-c:values [ "a" "b" ] .', 'A list stands in round brackets'],
  [':p samm:characteristic ( a samm-c:List ) .', 'stands in square brackets'],
  [
    `${A} ;\n  samm:properties ( :p ;\n  samm:operations ( ) .\n${P}`,
    '"(" on line 3 lacks its ")"',
  ],
  [`${A} ; samm:properties (\n [ samm:property :p ) .`, '"[" on line 3 lacks its "]"'],
  [`:q samm:characteristic [ a samm-c:List .\n${P}`, '"[" on line 2 lacks its "]"'],
  [`:q samm:characteristic [ a samm-c:List ;\n${P}`, '"[" on line 2 lacks its "]"'],
  [':p samm:characteristic [ a samm-c:List . ] .', 'No "." stands before "]"'],
  [':p samm:characteristic [ a samm-c:List . samm:dataType xsd:int ] .', 'write ";" for this "."'],
  [`${A} ; samm:properties ( :p ) ) .`, 'This ")" closes nothing'],
  [`${A} ; samm:properties { :p } .`, 'no curly brackets'],
  [`${A} ; samm:description = "x" .`, 'Remove the "="'],
  [`${A} ; samm:description "open@en .`, 'Close the text with "'],
  [`${A} ; samm:description "two\nlines"@en .`, 'several lines needs """'],
  [`${A} ; samm:description """open@en .`, 'Close the text with """'],
  [
    `${A} ; samm:description """a"@en ;\n samm:preferredName """b"""@en .`,
    'on line 2 is not closed',
  ],
  [':K samm:value "\\\\w\\d+" .', 'twice: \\\\d'],
  [`${A} ; samm:description "C:\\users" .`, 'twice: \\\\u'],
  [`${A} ; samm:description "a "big" one"@en .`, 'Write a quote inside a text as \\"'],
  [`${A} ; samm:description “x”@en .`, 'straight quotes'],
  [`${A} ; samm:description "x"@en_US .`, 'with a hyphen'],
  [`${A} ; samm:description "x"@ en .`, '"text"@en'],
  [`${A} ; samm:description "x"en .`, '"text"@en'],
  [`${A} ; samm:description "x"@en^^xsd:string .`, 'not both'],
  [':p samm:exampleValue "1"^xsd:int .', '"1"^^xsd:int'],
  [':p samm:exampleValue 1^^xsd:int .', 'go without quotes'],
  [':p samm:exampleValue 2024-01-31 .', 'go without quotes'],
  [':p samm:exampleValue 10kg .', 'go without quotes'],
  [':p samm:exampleValue True .', 'Write "true" in lower case'],
  [':p samm:exampleValue red .', 'A text needs quotes'],
  [':A A samm:Aspect .', 'Write "a" in lower case'],
  ['Kiln a samm:Aspect .', 'A name needs its prefix, as in :Kiln'],
  [`${A} ; description "x"@en .`, 'samm:description'],
  [':A a samm: Aspect .', 'Remove the space after the colon: samm:Aspect'],
  [':A a samm :Aspect .', 'between samm and its colon'],
  [':A a samm.Aspect .', 'Write a colon after samm'],
  [':My Kiln a samm:Aspect .', 'A name cannot hold a space'],
  [':km/h a samm:Unit .', 'A name holds only letters'],
  [`${A} ; samm:see https://example.com/a .`, 'in angle brackets'],
  [`${A} ; samm:see urn:irdi:0173 .`, 'in angle brackets'],
  [`${A} ; samm:see <https://example.com/a b> .`, 'holds no spaces'],
  [`// An Aspect\n${A} .`, 'A comment starts with "#"'],
  [`${A} . /* Done */`, 'A comment starts with "#"'],
  [`${A} ；`, 'full-width'],
  [':A a\u00A0samm:Aspect .', 'no-break space'],
  [`${A} \u200B.`, 'invisible character'],
  [`<<<<<<< HEAD\n${A} .`, 'merge conflict'],
  [`${A} .\n\`\`\``, 'Markdown fence'],
  ['@prefix x <urn:x> .', 'ends with a colon'],
  ['@prefix x: urn:x .', 'in angle brackets'],
  ['@prefix x: "urn:x" .', 'in angle brackets'],
  ['@prefix x: <urn:x> ;', 'End this line with "."'],
  ['@PREFIX x: <urn:x> .', 'in lower case'],
  ['PREFIX x: <urn:x> .', 'PREFIX takes no "."'],
  ['@import <urn:x> .', 'no imports'],
  [':A a sam:Aspect .', 'Did you mean "samm:"?'],
  [`${A} ; samm:properties ( vehicles:p ) .`, '@prefix vehicles:'],
])('%j gets the hint: %s', (body, hint) => {
  const { ok, diagnostics } = parseTurtle(turtle(body), 'A.ttl')
  expect([ok, diagnostics.map((each) => each.hint)]).toEqual([
    false,
    [expect.stringContaining(hint)],
  ])
})

test('the word that was found is quoted', () => {
  expect(parseTurtle(turtle(`${A} ;\n${P}`), 'A.ttl').diagnostics).toMatchObject([
    { message: 'Expected a value, but found "a".', line: 3, column: 4 },
  ])
})

test('a prefix line without its dot is read with a warning, and formatting adds the dot', async () => {
  const sound = turtle(`${A} .`).replaceAll('> . ', '> .\n')
  const text = sound.replace('> .', '>').replace(/> \.\n:A/, '> # last\n:A')
  const loaded = await loadAspect({ text })
  expect(loaded.value?.name).toBe('A')
  expect(loaded.diagnostics).toMatchObject([
    { rule: 'missing-dot', severity: 'warning', line: 1 },
    { rule: 'missing-dot', severity: 'warning', line: 7 },
  ])
  expect(formatTurtle(text).unwrap().replace(' # last', '')).toBe(formatTurtle(sound).unwrap())
})

test('SAMM 2.3.0 is read as 2.2.0 with one warning, and is not migrated backwards', async () => {
  const text = turtle(
    `${A} ; samm:properties ( :p ) .
    :p a samm:Property ; samm:characteristic
      [ a samm-c:Duration ; samm:dataType xsd:int ; samm-c:unit unit:hour ] .`,
    { version: '2.3.0' },
  )
  const warning = { rule: 'unreleased-version', severity: 'warning' }
  expect(await validate({ text }, { rules: { undocumented: 'off' } })).toMatchObject({
    valid: true,
    diagnostics: [warning],
  })
  expect(migrateTurtle(text)).toMatchObject({ value: text, diagnostics: [warning] })
})
