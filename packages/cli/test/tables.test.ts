import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parquetReadObjects } from 'hyparquet'
import { expect, test } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import { sammc, tempProject, writeFiles } from '../../../scripts/test-support/project.ts'

const MODEL = 'aspect-models/Scale.ttl'
const scale = turtle(`
:Scale a samm:Aspect ; samm:description "Waage"@de ; samm:properties ( :weight ) .
:weight a samm:Property ; samm:description "Gewicht"@de ;
  samm:characteristic [ a samm:Characteristic ; samm:dataType xsd:decimal ] .`)

function project(files: Record<string, string> = {}) {
  const root = tempProject({ [MODEL]: scale, ...files })
  const rowsOf = (path: string) =>
    parquetReadObjects({ file: new Uint8Array(readFileSync(join(root, path))).buffer })
  return { root, rowsOf, to: (...args: string[]) => sammc(['aspect', MODEL, 'to', ...args], root) }
}

test("to sql takes ESMF's flags", () => {
  const flags = '-d DATABRICKS -s denormalized -l de -tc=false -dp 12 -ds 3'.split(' ')
  const texts = ['-tcp', 'CREATE TABLE', '-col', 'a INT', '-col', 'b DATE NOT NULL']
  expect(project().to('sql', ...flags, ...texts)).toEqual({
    status: 0,
    stderr: '',
    stdout: `CREATE TABLE scale (
  weight DECIMAL(12,3) NOT NULL COMMENT 'Gewicht',
  a INT,
  b DATE NOT NULL
)
TBLPROPERTIES ('x-samm-aspect-model-urn'='urn:samm:com.example.test:1.0.0#Scale');
`,
  })
})

test('to parquet writes the payloads of several files, and never over one', async () => {
  const { to, rowsOf } = project({
    'a.json': '{\n"weight": 1\n}',
    'b.jsonl': '{"weight":2}\n{"weight":3}',
  })
  expect(to('parquet', '-ta', '--data', 'a.json', 'b.jsonl', '-o', 'out.parquet').status).toBe(0)
  expect(await rowsOf('out.parquet')).toEqual([{ weight: 1 }, { weight: 2 }, { weight: 3 }])
  expect(to('parquet', '--data', 'a.json', '-o', 'a.json').status).toBe(2)
})

test('a build follows the files of dataFiles', async () => {
  const config = { emit: { parquet: { dataFiles: { Scale: 'data/scale.json' } } } }
  const { root, rowsOf } = project({ 'samm.config.json': JSON.stringify(config) })
  expect(sammc(['build'], root)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('The emitter "parquet" needs this file'),
  })
  for (const weight of [1, 2]) {
    writeFiles(root, { 'data/scale.json': JSON.stringify([{ weight }]) })
    expect(sammc(['build'], root).status).toBe(0)
    expect(await rowsOf('aspects/com.example.test/1.0.0/Scale.parquet')).toEqual([{ weight }])
  }
})

test('a build warns of a key of dataFiles that fits no Aspect', () => {
  const dataFiles = { Scael: 'a.json', 'Scale@1.0.0': 'a.json' }
  const config = JSON.stringify({ emit: { parquet: { dataFiles } } })
  const { root } = project({ 'samm.config.json': config, 'a.json': '{"weight":1}' })
  const { status, stderr } = sammc(['build'], root)
  expect(status).toBe(0)
  expect(stderr).toMatch(/samm.config.json:1.*name the Aspect "Scael".*Did you mean Scale\?/s)
  expect(stderr).not.toContain('the Aspect "Scale@1.0.0"')
})
