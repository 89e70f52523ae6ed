import { describe, expect, test } from 'vitest'
import { NAMESPACE, turtle } from '../../../../scripts/test-support/models.ts'
import { move, textsOf, type Files } from './support.ts'

const SHARED = 'urn:samm:com.example.shared:1.0.0#'
const SAMM = '@prefix samm: <urn:samm:org.eclipse.esmf.samm:meta-model:2.2.0#> .'
const SAMM_C = '@prefix samm-c: <urn:samm:org.eclipse.esmf.samm:characteristic:2.2.0#> .'
const OWN = `@prefix : <${NAMESPACE}> .`
const TO_SHARED = { namespace: SHARED }

const lines = (...all: string[]) => `${all.join('\n')}\n`
const property = (name: string) => `:${name} a samm:Property ; samm:characteristic samm-c:Text .`
const trip = turtle(`:Trip a samm:Aspect ; samm:properties ( :driver ) .\n${property('driver')}`)
const moved = async (...call: Parameters<typeof move>) => textsOf((await move(...call)).unwrap())

describe('the text', () => {
  const head = ['# Licence', '', OWN, SAMM, SAMM_C, '']
  const before = [':Trip a samm:Aspect ; samm:properties ( :driver ) . # of Trip', '', '# Section']
  const driver = [
    '# About the driver,',
    '# in two lines.',
    ':driver   a samm:Property ; # inside',
    '\tsamm:characteristic samm-c:Text . # beside',
  ]
  const source = lines(...head, ...before, '', ...driver, '', property('other'))

  test('a definition takes its comments and its layout along', async () => {
    expect(await moved({ 'A.ttl': source }, 'driver', 'B.ttl')).toEqual({
      'A.ttl': lines(...head, ...before, '', property('other')),
      'B.ttl': lines(OWN, SAMM, SAMM_C, '', ...driver),
    })
  })

  test('the header is copied on request, and line ends stay', async () => {
    const crlf = (text: string) => text.replaceAll('\n', '\r\n')
    const files = await moved({ 'A.ttl': crlf(source) }, 'other', 'B.ttl', { copyHeader: true })
    expect(files).toEqual({
      'A.ttl': crlf(lines(...head, ...before, '', ...driver)),
      'B.ttl': crlf(lines(...head, property('other'))),
    })
  })

  test('an existing file keeps its text, and its prefixes are used', async () => {
    const target = [OWN, SAMM.replace('samm:', 's:'), '@prefix samm-c: <urn:other#> . # taken']
    const files = { 'A.ttl': trip, 'B.ttl': lines(...target, ':b a s:Property .').trimEnd() }
    expect((await moved(files, 'driver', 'B.ttl'))['B.ttl']).toBe(
      lines(
        ...target,
        SAMM_C.replace('samm-c', 'samm-c2'),
        ':b a s:Property .',
        '',
        ':driver a s:Property ; s:characteristic samm-c2:Text .',
      ),
    )
  })

  test('an empty file can be the target', async () => {
    const files = await moved({ 'A.ttl': trip, 'B.ttl': '' }, 'driver', 'B.ttl')
    expect(files['B.ttl']).toBe(lines(OWN, SAMM, SAMM_C, '', property('driver')))
  })

  test('all its statements go, with their labelled nodes and the prefix of a curie', async () => {
    const statements = [
      ':unit a samm:Property ; samm:characteristic _:c .',
      ':unit samm:exampleValue "unit:metre"^^samm:curie .',
      '_:c a samm:Characteristic .',
    ]
    const source = turtle(`${property('a')} ${statements.join('\n\n')}`)
    const files = await moved({ 'A.ttl': source }, 'unit', 'B.ttl')
    expect(files['A.ttl'].trimEnd()).toBe(turtle(property('a')).trimEnd())
    expect(files['B.ttl']).toContain(statements.join('\n\n'))
    expect(files['B.ttl']).toContain('@prefix unit:')
  })
})

describe('to another namespace', () => {
  test('references change in lists, in brackets and as attributes, in every file', async () => {
    const user = (name: string, full: string, ...prefixes: string[]) =>
      lines(
        '@prefix : <urn:samm:com.example.user:1.0.0#> .',
        SAMM,
        `@prefix t: <${NAMESPACE}> .`,
        ...prefixes,
        `:Car a samm:Entity ; samm:properties ( ${name} [ samm:property <${full}driver> ] ) .`,
        `:mine a :Car ; ${name} "Kim" ; samm:see t:Trip .`,
      )
    const files = { 'A.ttl': trip, 'U.ttl': user('t:driver', NAMESPACE), 'V.ttl': turtle('') }
    const after = await moved(files, 'driver', 'B.ttl', TO_SHARED)
    const declaration = `@prefix ext-shared: <${SHARED}> .`
    expect(Object.keys(after)).toEqual(['A.ttl', 'B.ttl', 'U.ttl'])
    expect(after['U.ttl']).toBe(user('ext-shared:driver', SHARED, declaration))
    expect(after['A.ttl']).toContain('( ext-shared:driver )')
  })

  test('the definition goes on referring to what stays behind', async () => {
    const files = await moved({ 'A.ttl': trip }, 'Trip', 'B.ttl', TO_SHARED)
    expect(files['B.ttl']).toBe(
      lines(
        `@prefix : <${SHARED}> .`,
        SAMM,
        `@prefix ext-test: <${NAMESPACE}> .`,
        '',
        ':Trip a samm:Aspect ; samm:properties ( ext-test:driver ) .',
      ),
    )
  })

  test('a prefix that changes its meaning within a file is not used', async () => {
    const body = `@prefix s: <${SHARED}> . ${property('driver')}
      @prefix s: <urn:other#> . :Trip a samm:Aspect ; samm:properties ( :driver ) .`
    const files = await moved({ 'A.ttl': turtle(body) }, 'driver', 'B.ttl', TO_SHARED)
    expect(files['A.ttl']).toContain('( ext-shared:driver )')
  })

  test('BAMM stays BAMM', async () => {
    const bamm = '@prefix bamm: <urn:bamm:io.openmanufacturing:meta-model:1.0.0#> .'
    const own = OWN.replace('samm', 'bamm')
    const source = lines(own, bamm, ':a a bamm:Property .', ':b bamm:refines :a .')
    const files = await moved({ 'A.ttl': source }, 'a', 'B.ttl', TO_SHARED)
    const shared = SHARED.replace('samm', 'bamm')
    expect(files).toEqual({
      'A.ttl': lines(
        own,
        bamm,
        `@prefix ext-shared: <${shared}> .`,
        ':b bamm:refines ext-shared:a .',
      ),
      'B.ttl': lines(`@prefix : <${shared}> .`, bamm, '', ':a a bamm:Property .'),
    })
  })

  test('a name that comes from a base is written in full', async () => {
    const body = `@base <${NAMESPACE}> .\n<#a> a samm:Property ; samm:characteristic <#C> .`
    const files = await moved({ 'A.ttl': turtle(body) }, 'a', 'B.ttl', TO_SHARED)
    expect(files['B.ttl']).toContain(`<${SHARED}a> a samm:Property`)
    expect(files['B.ttl']).toContain(`samm:characteristic <${NAMESPACE}C> .`)
  })

  test('a file with its own definition of the URN is left alone', async () => {
    const twin = trip.replace(':Trip', ':Tour')
    const files = await moved({ 'A.ttl': trip, 'T.ttl': twin }, 'driver', 'B.ttl', TO_SHARED)
    expect(Object.keys(files)).toEqual(['A.ttl', 'B.ttl'])
  })
})

describe('finding the element', () => {
  const files = {
    'A.ttl': turtle(`:Trip a samm:Aspect ; samm:properties ( <${SHARED}id> ) .
      ${['id', 'speed', 'groundspeed'].map(property).join('\n')}`),
    'S.ttl': turtle(property('id'), TO_SHARED),
  }

  test.each([
    ['speed', `${NAMESPACE}speed`],
    [':id', `${NAMESPACE}id`],
    ['ndspeed', `${NAMESPACE}groundspeed`],
    [`${SHARED}id`, `${SHARED}id`],
  ])('%s', async (name, urn) => {
    const [, target] = (await move(files, name, 'B.ttl')).unwrap()
    expect(target.summary.defines).toEqual([urn])
  })

  test.each([
    ['id', { rule: 'ambiguous-element' }],
    ['sped', { rule: 'no-such-element', hint: 'Did you mean speed?' }],
  ])('%s is refused', async (name, fault) => {
    expect((await move(files, name, 'B.ttl')).diagnostics).toMatchObject([fault])
  })
})

describe('refusals', () => {
  const family = turtle(`
    :Trip a samm:Aspect ; samm:properties ( :vehicle ) .
    :vehicle a samm:Property ; samm:characteristic [ a samm-c:SingleEntity ; samm:dataType :Base ] .
    :Base a samm:AbstractEntity ; samm:properties () .`)
  const car = ':Car a samm:Entity ; samm:extends :Base ; samm:properties () .'
  const withLabel = (name: string) => `:${name} a samm:Property ; samm:characteristic _:c .`

  test.each<[string, string, Files, string?]>([
    ['defines driver already', 'driver', { 'B.ttl': turtle(property('driver')) }],
    ['is a file of', 'driver', { 'B.ttl': turtle(property('b'), TO_SHARED) }],
    ['has an Aspect already', 'Trip', { 'B.ttl': turtle(':Tour a samm:Aspect .') }],
    ['versions of SAMM', 'driver', { 'B.ttl': turtle(property('b'), { version: '2.1.0' }) }],
    ['there is an element', 'driver', { 'S.ttl': turtle(property('driver'), TO_SHARED) }, SHARED],
    ['the node _:c', 'a', { 'A.ttl': turtle(withLabel('a') + withLabel('b')) }],
    ['would use another definition', 'driver', { 'C.ttl': turtle(property('driver')) }],
    ['would no longer use', 'Car', { 'A.ttl': family + car }],
    ['would also use', 'vehicle', { 'A.ttl': family, 'B.ttl': turtle(car) }],
    ['Expected', 'driver', { 'U.ttl': turtle(':U samm:properties ( :driver') }, SHARED],
    ['Expected', 'driver', { 'B.ttl': turtle(':b a') }],
    ['its encoding', 'a', { 'A.ttl': turtle(`${property('a')} # 速度`), 'B.ttl': latin1() }],
  ])('%s', async (words, name, files, namespace) => {
    const result = await move({ 'A.ttl': trip, ...files }, name, 'B.ttl', { namespace })
    expect(result.ok).toBe(false)
    expect(result.diagnostics).toMatchObject([{ message: expect.stringContaining(words) }])
  })

  function latin1() {
    return Buffer.from(turtle(`# Größe\n${property('b')}`), 'latin1')
  }
})
