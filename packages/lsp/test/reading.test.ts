import { SAMM_WORDS } from '@samm/core/vocabulary/words.ts'
import { beforeEach, describe, expect, test } from 'vitest'
import type {
  DocumentHighlight,
  DocumentSymbol,
  FoldingRange,
  Hover,
  Location,
  MarkupContent,
  SemanticTokens,
  SymbolInformation,
} from 'vscode-languageserver'
import { LEGEND } from '../src/features/semantic-tokens.ts'
import { shareEditor } from './support/editor.ts'
import { CAR, CAR_FILE, FLEET, FLEET_FILES, fleetModel, SHARED_FILE } from './support/models.ts'

const capabilities = {
  textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
}
const editor = shareEditor(FLEET_FILES, { capabilities })
const uri = editor.uriOf(CAR_FILE)

async function hoverAt(cursor: string) {
  const hover = await editor.askAt<Hover | null>('hover', CAR_FILE, cursor)
  return (hover?.contents as MarkupContent | undefined)?.value
}

const show = (location: Location) => `${editor.fileOf(location.uri)} ${editor.textAt(location)}`

async function readTokens() {
  const { data } = await editor.ask<SemanticTokens>('semanticTokens/full', CAR_FILE)
  const tokens: string[] = []
  let [line, character] = [0, 0]
  for (let index = 0; index < data.length; index += 5) {
    const [lines = 0, characters = 0, length = 0, type = 0] = data.slice(index)
    line += lines
    character = (lines ? 0 : character) + characters
    const range = { start: { line, character }, end: { line, character: character + length } }
    tokens.push(`${editor.textAt({ uri, range })} ${LEGEND.tokenTypes[type]}`)
  }
  return tokens
}

const ONE_LINE = CAR.replaceAll('\n', ' ').replace('"Car"', '"🚗 𝒞ar"')

describe.each([
  ['as saved', CAR],
  ['with CRLF', CAR.replaceAll('\n', '\r\n')],
  ['on one line, after a byte order mark and emoji', `\uFEFF${ONE_LINE}`],
  ['with a syntax error', CAR.replace('"speed"@en ;', '"speed"@en ; samm:')],
])('a file %s', (_, text) => {
  beforeEach(() => editor.show(CAR_FILE, text))

  test('has a hover with the description, type, unit and constraints', async () => {
    expect(await hoverAt('( :sp|eed')).toBe(
      [
        '**Property** `speed`: speed',
        '',
        'How fast it goes.',
        '',
        '- Type: `xsd:float`',
        '- Unit: kilometre per hour (`km/h`)',
        '- Constraints: RangeConstraint (max value `250`)',
        '- Characteristic: `SpeedTrait`',
        '',
        `\`${FLEET}speed\``,
      ].join('\n'),
    )
  })

  test('leads to definitions', async () => {
    const own = await editor.askAt<Location>('definition', CAR_FILE, '( :speed|')
    expect(own.range.start).toEqual(editor.positionOf(CAR_FILE, '|:speed a'))
    const other = await editor.askAt<Location>('definition', CAR_FILE, '|common:mass')
    expect(show(other)).toBe(`${SHARED_FILE} :mass`)
    expect(await editor.askAt('definition', CAR_FILE, 'samm:As|pect')).toBeNull()
  })

  test('has references under any prefix, and highlights', async () => {
    const find = async (includeDeclaration: boolean) => {
      const params = { context: { includeDeclaration } }
      return (await editor.askAt<Location[]>('references', CAR_FILE, ':ma|ss', params)).map(show)
    }
    expect(await find(true)).toEqual([`${CAR_FILE} common:mass`, `${SHARED_FILE} :mass`])
    expect(await find(false)).toEqual([`${CAR_FILE} common:mass`])
    const marks = await editor.askAt<DocumentHighlight[]>('documentHighlight', CAR_FILE, ':sp|eed')
    expect(marks.map(({ range }) => editor.textAt({ uri, range }))).toEqual([':speed', ':speed'])
  })

  test('has an outline', async () => {
    const symbols = await editor.ask<DocumentSymbol[]>('documentSymbol', CAR_FILE)
    const shown = symbols.map(({ name, detail, selectionRange: range }) =>
      [name, detail, editor.textAt({ uri, range })].join(' '),
    )
    expect(shown).toEqual([
      'Car Aspect :Car',
      'speed Property :speed',
      'SpeedTrait Trait :SpeedTrait',
    ])
  })

  test('has names in the colour of what they name', async () => {
    expect(await readTokens()).toEqual(
      expect.arrayContaining([
        '@prefix keyword',
        'common: namespace',
        ':Car class',
        'common:mass property',
        'common:Speed type',
        'samm:optional keyword',
        '"250" string',
        'xsd:float type',
      ]),
    )
  })
})

test('every word of SAMM has a hover', async () => {
  editor.show(CAR_FILE, [...SAMM_WORDS].map((iri) => `<${iri}>`).join('\n'))
  for (const iri of SAMM_WORDS) expect(await hoverAt(`<|${iri}>`), iri).toMatch(/\n\n[A-Z].*\./)
})

test.each([
  ['samm-c:Meas|urement', '- Needs: `samm:dataType`, `samm-c:unit`'],
  ['xsd:by|te', 'a whole number from -128 up to 127'],
  ['samm-c:Te|xt', '- Type: `xsd:string`'],
  ['"unit:me|tre"', '- Symbol: `"m"`'],
  [':Co|des', '- Type: List of `xsd:byte`'],
  [':Co|des', '- Values: `1`, `2`'],
  [':Lo|op', '**Trait**'],
])('the hover on %s says %s', async (cursor, part) => {
  const body = `:M a samm-c:Measurement . :p a samm:Property ; samm:characteristic samm-c:Text .
    :u a samm:Property ; samm:exampleValue "unit:metre"^^samm:curie .
    :Codes a samm-c:List ; samm-c:elementCharacteristic
      [ a samm-c:Enumeration ; samm:dataType xsd:byte ; samm-c:values ( 1 2 ) ] .
    :Loop a samm-c:Trait ; samm-c:baseCharacteristic :Loop .`
  editor.show(CAR_FILE, fleetModel(body))
  expect(await hoverAt(cursor)).toContain(part)
})

test('a text of several lines is a token on each', async () => {
  editor.show(CAR_FILE, ':a :b """one\r\n\r\ntwo""" . # end')
  expect((await readTokens()).slice(1)).toEqual(['"""one string', 'two""" string', '# end comment'])
})

test('elements, brackets, prefixes and comments fold', async () => {
  editor.show(CAR_FILE, `# A licence\n# in two lines\n${CAR}`)
  const folds = await editor.ask<FoldingRange[]>('foldingRange', CAR_FILE)
  expect(folds.map(({ startLine, endLine, kind = '' }) => [startLine, endLine, kind])).toEqual([
    [0, 1, 'comment'],
    [2, 9, 'imports'],
    [11, 14, ''],
    [16, 19, ''],
    [21, 26, ''],
    [23, 26, ''],
  ])
})

test('the symbols of the workspace are found by a part of their name', async () => {
  editor.show(CAR_FILE, CAR)
  const params = { query: 'Speed' }
  const found = await editor.connection.sendRequest<SymbolInformation[]>('workspace/symbol', params)
  expect(found.map(({ location }) => show(location))).toEqual([
    `${SHARED_FILE} :Speed`,
    `${CAR_FILE} :SpeedTrait`,
    `${CAR_FILE} :speed`,
  ])
  expect(found[0]?.containerName).toBe('com.example.shared:1.0.0')
})
