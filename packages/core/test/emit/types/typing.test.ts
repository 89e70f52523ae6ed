import { join, relative } from 'node:path'
import { sampleOf } from '@samm/core/emit/sample/sample.ts'
import { emitTypes } from '@samm/core/emit/types/index.ts'
import { typesDeclarations } from '@samm/core/emit/types/module.ts'
import { loadAspect } from '@samm/core/load/load.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import fc from 'fast-check'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { aspectOf } from '../../../../../scripts/test-support/models.ts'
import { tempProject } from '../../../../../scripts/test-support/project.ts'
import { validModels } from '../../../../../scripts/test-support/random-models.ts'
import { awkward, deep, workshop } from './models.ts'
import { frozenUse, workshopUse } from './uses.ts'

const STRICTEST: ts.CompilerOptions = {
  strict: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  declaration: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noEmit: true,
  skipDefaultLibCheck: true,
  types: [],
  lib: ['lib.es2020.d.ts'],
  target: ts.ScriptTarget.ES2020,
  module: ts.ModuleKind.NodeNext,
}

/** What tsc has to say about these files, declarations included. */
function errorsIn(files: Record<string, string>) {
  const folder = tempProject(files)
  const program = ts.createProgram(
    Object.keys(files)
      .filter((path) => path.endsWith('.ts'))
      .map((path) => join(folder, path)),
    STRICTEST,
  )
  return ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, start = 0, messageText }) =>
        `${file && relative(folder, file.fileName)}: ${file?.text.slice(start).split('\n', 1)[0]}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    )
}

async function filesOf(
  stem: string,
  aspect: Aspect,
  options: Parameters<typeof emitTypes>[1] = {},
) {
  const { files } = await emitTypes(aspect, options)
  return Object.fromEntries(
    files.map(({ path, content }) => [stem + /(\.d)?\.[jt]s$/.exec(path)![0], content as string]),
  )
}

test('the .ts file, the .d.ts file and the ambient module give the same exact types', async () => {
  const aspect = await aspectOf(workshop)
  const languages = ['en', 'de']
  expect(
    errorsIn({
      ...(await filesOf('source', aspect, { languages })),
      ...(await filesOf('declared', aspect, { languages, format: 'js' })),
      ...(await filesOf('frozen', aspect, { readonly: true, nullable: true })),
      'aspects.d.ts': `declare module 'aspect:Workshop' {\n${typesDeclarations(aspect, 'ambient', { languages }).text}}`,
      'use-source.ts': workshopUse('./source.js'),
      'use-declared.ts': workshopUse('./declared.js'),
      'use-ambient.ts': workshopUse('aspect:Workshop'),
      'use-frozen.ts': frozenUse('./frozen.js'),
    }),
  ).toEqual([])
})

test('awkward, deep, empty and random models compile, and their types take their samples', async () => {
  const files = {
    ...(await filesOf('awkward', await aspectOf(awkward))),
    'use-awkward.ts': `import Awkward from './awkward.js'
      const without: Pick<Awkward, 'constructor'> = {}
      export const maker: string | undefined = Awkward.properties.constructor.get(without as Awkward)`,
    ...(await filesOf('deep', await aspectOf(deep))),
    'use-deep.ts': `import Deep from './deep.js'
      import { path, walk } from 'unplugin-samm/runtime'
      export const uses = [walk(Deep, {}), path(Deep).to('level0').to('level1').keys]`,
    ...(await filesOf('empty', await aspectOf(':Empty a samm:Aspect ; samm:properties ( ) .'))),
  }
  for (const [index, text] of fc.sample(validModels, { seed: 1, numRuns: 8 }).entries()) {
    const aspect = (await loadAspect({ text })).unwrap()
    Object.assign(
      files,
      await filesOf(`random${index}`, aspect, {
        readonly: index % 2 === 1,
        nullable: index % 3 === 1,
      }),
      {
        [`use${index}.ts`]: `import Random from './random${index}.js'
        export const sample: Random = ${JSON.stringify(sampleOf(aspect).unwrap())}
        export const meta: import('unplugin-samm/runtime').MetaAspect = Random`,
      },
    )
  }
  expect(errorsIn(files)).toEqual([])
})
