import { join } from 'node:path'
import fc from 'fast-check'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { aspectOf } from '../../../../scripts/test-support/models.ts'
import { tempProject } from '../../../../scripts/test-support/project.ts'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { sampleOf } from '../../src/emit/sample/sample.ts'
import { emitTypes } from '../../src/emit/types/index.ts'
import { emitValidator } from '../../src/emit/validator/index.ts'
import { loadAspect } from '../../src/load/load.ts'
import {
  aspectWith,
  enumeration,
  many,
  ranged,
  SHAPES,
  single,
  STATUSES,
  typed,
} from './support.ts'

// The checks of the templates of Vite, NestJS and Angular together, and more.
const STRICTEST: ts.CompilerOptions = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noImplicitOverride: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  exactOptionalPropertyTypes: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  isolatedDeclarations: true,
  declaration: true,
  skipLibCheck: true,
  types: [],
  lib: ['lib.es2022.d.ts'],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
}

test('a validator as TypeScript passes the strictest checks, and runs', async () => {
  const texts = fc.sample(validModels, { seed: 1, numRuns: 20 })
  const aspects = await Promise.all([
    aspectOf(':Empty a samm:Aspect ; samm:properties ( ) .'),
    aspectWith(many('Set', single(':Shape')), SHAPES),
    aspectWith(enumeration(':Status', ':Good :Tagged'), STATUSES),
    aspectWith(ranged('xsd:date', '2024-01-01')),
    aspectWith(ranged('xsd:duration', 'P1D')),
    aspectWith(typed('xsd:base64Binary')),
    ...texts.map(async (text) => (await loadAspect({ text })).unwrap()),
  ])
  const files: Record<string, string> = { 'package.json': '{ "type": "module" }' }
  const paths: string[] = []
  for (const [index, aspect] of aspects.entries()) {
    const nullable = index % 2 === 1
    const validator = (await emitValidator(aspect, { format: 'ts', nullable })).files
    const types = (await emitTypes(aspect, { format: 'js', nullable })).files
    for (const { path, content } of [...types, ...validator])
      files[`${index}/${path}`] = content as string
    paths.push(...validator.map(({ path }) => `${index}/${path}`))
  }
  const folder = tempProject(files)
  const program = ts.createProgram(
    paths.map((path) => join(folder, path)),
    STRICTEST,
  )
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const code = file?.text.slice(start, (start ?? 0) + 60)
    return `${ts.flattenDiagnosticMessageText(messageText, ' ')} ${code}`
  })
  expect([...new Set(errors)]).toEqual([])

  program.emit()
  for (const [index, aspect] of aspects.entries()) {
    const { is, validate } = await import(join(folder, paths[index]!.replace(/\.ts$/, '.js')))
    expect([is(sampleOf(aspect).unwrap()), validate([]).issues.length]).toEqual([true, 1])
  }
})
