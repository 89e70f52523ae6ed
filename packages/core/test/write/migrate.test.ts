import fc from 'fast-check'
import { expect, test } from 'vitest'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { migrateTurtle } from '../../src/write/migrate.ts'

const bamm = (part: string) => `urn:bamm:io.openmanufacturing:${part}:1.0.0#`
const samm = (part: string, version = '2.2.0') =>
  `urn:samm:org.eclipse.esmf.samm:${part}:${version}#`
const OLD = `@prefix : <urn:bamm:com.example:1.0.0#>.\n@prefix bamm: <${bamm('meta-model')}>.\nPREFIX  bamm-c: <${bamm('characteristic')}>\n@prefix unit: <${bamm('unit')}>.\n`
const NEW = `@prefix : <urn:samm:com.example:1.0.0#>.\n@prefix samm: <${samm('meta-model')}>.\nPREFIX  samm-c: <${samm('characteristic')}>\n@prefix unit: <${samm('unit')}>.\n`
const migrate = (text: string) => migrateTurtle(text).unwrap()

test.each([
  [
    'only terms',
    ':a\ta bamm:Property;bamm:description "bamm:x urn:bamm:y"@en. # bamm:z',
    ':a\ta samm:Property;samm:description "bamm:x urn:bamm:y"@en. # bamm:z',
  ],
  [
    'data types',
    `:a :p "unit:metre"^^bamm:curie, "x:y"^^<${bamm('meta-model')}curie>.`,
    `:a :p "unit:metre"^^samm:curie, "x:y"^^<${samm('meta-model')}curie>.`,
  ],
  [
    'lists',
    ':a :p (<urn:bamm:com.example:2.0.0#b> [ :q (bamm-c:Text) ]).',
    ':a :p (<urn:samm:com.example:2.0.0#b> [ :q (samm-c:Text) ]).',
  ],
  [
    'the vocabulary of units',
    ':u a unit:Unit; unit:symbol "u"; unit:referenceUnit unit:metre.',
    ':u a samm:Unit; samm:symbol "u"; samm:referenceUnit unit:metre.',
  ],
  ['a name in the middle', ':a a :T ;\n   bamm:name "a" ;\n   :p 1 .', ':a a :T ;\n   :p 1 .'],
  ['a name at the end', ':a a :T ;\n   bamm:name "a" . # end', ':a a :T . # end'],
  [
    'a name with a comment',
    ':a a :T ;\n   bamm:name "a" ; # why\n   :p 1 .',
    ':a a :T ;\n   # why\n   :p 1 .',
  ],
  ['a last name after a comment', ':a a :T ; # why\n   bamm:name "a" .', ':a a :T # why\n    .'],
  ['a name alone', ':a bamm:name "a" .:b :p [ bamm:name "c" ; ] .', ':b :p [ ] .'],
  ['a refined Entity', ':E bamm:refines :F .', ':E a samm:Entity ; samm:extends :F .'],
  [
    'a refined Property',
    ':p bamm:refines :q . :p bamm:characteristic :C .',
    ':p a samm:Property ; samm:extends :q . :p samm:characteristic :C .',
  ],
  [
    'the Property that it refines',
    ':q a bamm:Property . :p bamm:characteristic :C ; bamm:refines :q .',
    ':q a samm:AbstractProperty . :p a samm:Property ; samm:characteristic :C ; samm:extends :q .',
  ],
  ['an attribute that moved', ':C bamm:localeCode "de-DE" .', ':C samm-c:localeCode "de-DE" .'],
])('migrates %s', (_, before, after) => {
  expect(migrate(OLD + before)).toBe(NEW + after)
  expect(migrate(NEW + after)).toBe(NEW + after)
})

test('keeps a prefix whose new name is taken, or that a curie uses', () => {
  const head = (namespace: string) => `@prefix bamm: <${namespace}> . `
  for (const rest of [
    '@prefix samm: <urn:other#> . samm:a a bamm:Aspect .',
    '<urn:a> <urn:p> "bamm:Aspect"^^bamm:curie .',
  ]) {
    expect(migrate(head(bamm('meta-model')) + rest)).toBe(head(samm('meta-model')) + rest)
  }
})

test('writes a term in full where no prefix fits', () => {
  expect(migrate(`@prefix u: <${bamm('unit')}> . <urn:a> a u:Unit .`)).toBe(
    `@prefix u: <${samm('unit')}> . <urn:a> a <${samm('meta-model')}Unit> .`,
  )
})

test('warns where a dropped name said more than the URN', () => {
  expect(migrateTurtle(`${OLD}:a a :T ; bamm:name "b" .`)).toMatchObject({
    ok: true,
    diagnostics: [{ rule: 'dropped-name', line: 5, column: 21 }],
  })
})

test('refuses a version that it does not know', () => {
  expect(migrateTurtle(`${OLD}:a a <${samm('meta-model', '3.0.0')}Aspect> .`)).toMatchObject({
    ok: false,
    diagnostics: [{ rule: 'unknown-version', line: 5 }],
  })
})

test('brings random models back from older versions, letter for letter', () => {
  fc.assert(
    fc.property(
      validModels,
      fc.constantFrom('1.0.0', '2.0.0', '2.1.0'),
      fc.boolean(),
      (model, version, asBamm) => {
        const older = model.replace(
          /(?<=<urn:samm:org\.eclipse\.esmf\.samm:[\w-]+:)2\.2\.0/g,
          version,
        )
        const old = asBamm
          ? older
              .replaceAll('<urn:samm:org.eclipse.esmf.samm:', '<urn:bamm:io.openmanufacturing:')
              .replaceAll('<urn:samm:', '<urn:bamm:')
          : older
        expect(old).not.toBe(model)
        expect(migrate(old)).toBe(model)
      },
    ),
    { seed: 10, numRuns: 40 },
  )
})
