import { isAbsolute } from 'node:path'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { success } from '@samm/core/diagnostics/result.ts'
import type { AspectEntry } from '@samm/core/load/library.ts'
import { hashOf, realPathOf } from './disk.ts'
import { emitModule } from './emitters/module.ts'
import { obtain, type Generated } from './generate.ts'
import { findAspect, whyMissing } from './lookup.ts'
import { blameMissingModels } from './missing-models.ts'
import type { Project } from './project.ts'
import { parseSpecifier } from './specifier.ts'
import { buildId } from './version.ts'

export interface CompiledModule {
  /** JavaScript. Missing when a diagnostic is an error. */
  readonly code?: string
  readonly diagnostics: readonly Diagnostic[]
  /** The absolute paths of the files on disk that it was made from, after an error too. */
  readonly inputs: readonly string[]
  /** Changes whenever `code` or `diagnostics` can. */
  readonly fingerprint: string
}

/** The JavaScript of one of an Aspect's modules. */
export function obtainCode(
  project: Project,
  entry: AspectEntry,
  suffix?: string,
): Promise<Generated<string>> {
  const { emitters, suffixes } = project.settings
  const emitter = suffix === undefined ? undefined : suffixes.get(suffix)
  if (emitter) {
    return obtain(project, entry, {
      name: emitter.definition.name,
      recipe: emitter.key,
      run: (aspect) => emitModule(emitter, aspect),
    })
  }
  const types = emitters.get('types')
  return obtain(project, entry, {
    name: 'types',
    recipe: types?.key,
    async run(aspect) {
      const { typesCode } = await import('@samm/core/emit/types/module.ts')
      return success(typesCode(aspect, types?.options))
    },
  })
}

/** The real paths of those that name a file on disk, each once. */
function findOnDisk(located: readonly { readonly path?: string }[]): string[] {
  const absolute = located.flatMap(({ path }) => (path && isAbsolute(path) ? [path] : []))
  return [...new Set(absolute.flatMap((path) => realPathOf(path) ?? []))]
}

export const failedModule = (diagnostics: readonly Diagnostic[]): CompiledModule => ({
  diagnostics,
  inputs: findOnDisk(diagnostics),
  fingerprint: hashOf(JSON.stringify(diagnostics)),
})

export async function compileModule(project: Project, specifier: string): Promise<CompiledModule> {
  const wanted = parseSpecifier(specifier, [...project.settings.suffixes.keys()])
  if (!wanted.ok) return failedModule(wanted.diagnostics)
  const found = await findAspect(project, wanted.value)
  if (!found.ok) return failedModule(found.diagnostics)
  const entry = found.value
  if (!entry) return failedModule(whyMissing(project, wanted.value, specifier))

  const { files } = await project.library.inputsOf(entry)
  const { value: code, key, ...generated } = await obtainCode(project, entry, wanted.value.suffix)
  const isUnresolved = generated.diagnostics.some(({ rule }) => rule === 'unresolved')
  const causes = isUnresolved && code === undefined ? blameMissingModels(project.settings) : []
  const diagnostics = [...generated.diagnostics, ...causes]
  const companions = project.library.companionsOf(files)
  const inputs = findOnDisk([entry.file, ...files, ...companions, ...diagnostics])
  return { code, diagnostics, inputs, fingerprint: hashOf(buildId + key + JSON.stringify(causes)) }
}
