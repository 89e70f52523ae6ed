import type { ModelFile } from '@samm/core/load/library.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import type { Project } from '../project.ts'
import { idOf, type Named } from '../specifier.ts'
import { shortFormsOf, type DeclaredAspect } from './aspects.ts'

const OWN_PREFIX = /^@prefix\s+:\s*<urn:[bs]amm:([^>#]+)#>/m
const ASPECT_CLASS = /[:#]Aspect(?![\w-])/g
/** What stands before the class on its line. */
const USUAL_DEFINITION = /^\s*:([\w-]+)\s+a\s+[bs]amm$/

/**
 * The URNs of a file's Aspects. A build should not parse a whole catalogue for the sake of its
 * names, so they are read off the text where that has the usual form.
 */
function aspectUrnsIn(file: ModelFile): readonly string[] {
  const { text } = file
  const namespace = OWN_PREFIX.exec(text)?.[1]
  const names = [...text.matchAll(ASPECT_CLASS)].map(({ index }) => {
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index)
    return USUAL_DEFINITION.exec(before)?.[1]
  })
  const isUsual = namespace !== undefined && !names.includes(undefined)
  if (isUsual) return names.map((name) => `urn:samm:${namespace}#${name}`)
  return file instanceof SourceFile ? file.summary.aspects : []
}

function groupByName({ library, selection }: Project): Map<string, Named[]> {
  const byName = new Map<string, Named[]>()
  for (const file of library.files) {
    for (const urn of aspectUrnsIn(file).flatMap((text) => tryUrn(text) ?? [])) {
      if (!urn.name || !selection.hasAspect(urn, file.path)) continue
      byName.set(urn.name, [...(byName.get(urn.name) ?? []), { urn }])
    }
  }
  return byName
}

/** The specifiers of the Aspects that are not declared, without the scheme, and sorted. */
export function listUnused(project: Project, declared: readonly DeclaredAspect[]): string[] {
  const forms = new Set<string>()
  for (const sameName of groupByName(project).values()) {
    for (const aspect of sameName) {
      const shortForms = shortFormsOf(aspect, sameName)
      for (const form of shortForms.length ? shortForms : [idOf(aspect.urn)]) forms.add(form)
    }
  }
  for (const { id, shortForms } of declared) {
    for (const form of [id, ...shortForms]) forms.delete(form)
  }
  return [...forms].sort()
}
