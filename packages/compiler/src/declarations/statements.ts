import type { Result } from '@samm/core/diagnostics/result.ts'
import { capitalised, identifierFor } from '@samm/core/emit/types/identifiers.ts'
import type { Declarations } from '@samm/core/emit/types/origins.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import type { Settings } from '../config/settings.ts'
import { defaultTypeOf, type ModuleEmitter } from '../emitters/module.ts'
import { guard } from '../emitters/run.ts'

/**
 * The declarations of the module without a suffix. With `ambient`, they go into `declare module`.
 */
export async function declareTypes(
  aspect: Aspect,
  { emitters }: Settings,
  ambient: boolean,
): Promise<Declarations> {
  const { typesDeclarations } = await import('@samm/core/emit/types/module.ts')
  return typesDeclarations(aspect, ambient ? 'ambient' : 'd.ts', emitters.get('types')?.options)
}

/** The declarations of a module with a suffix. They take the payload types from `types`. */
export function declareSuffix(
  aspect: Aspect,
  emitter: ModuleEmitter,
  context: { readonly types: string; readonly ambient: boolean },
): Promise<Result<string>> {
  const { definition, module, suffix } = emitter
  return guard(definition, () => {
    if (module.declarations) return module.declarations(aspect, context)
    // An editor offers a default export under the name of its constant, such as `MovementSchema`.
    const name = identifierFor(aspect.name + capitalised(suffix))
    const keyword = context.ambient ? 'const' : 'declare const'
    return `${keyword} ${name}: ${defaultTypeOf(emitter, context.types)}\nexport default ${name}\n`
  })
}

/** Stands for the emitters that an Aspect's modules are made with. */
export function moduleEmitterKeys({ emitters, suffixes }: Settings): unknown[] {
  return [emitters.get('types')?.key, ...[...suffixes].map(([suffix, { key }]) => [suffix, key])]
}

/** The statements of a module that stands for another one. */
export const reExports = (specifier: string): string[] => [
  `export * from '${specifier}'`,
  `export { default } from '${specifier}'`,
]
