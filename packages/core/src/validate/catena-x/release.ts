// The items of Catena-X's review checklist that are about a model as a whole.
import { diagnostic, type Diagnostic, type Location } from '../../diagnostics/diagnostic.ts'
import { leavesOf, locationOf, type IriTerm } from '../../migrate/graph.ts'
import { decode } from '../../parse/decode.ts'
import { isReleased, isWithdrawn, readStatus, type Companions } from '../../resolve/companions.ts'
import type { Linker } from '../../resolve/linker.ts'
import type { SourceFile } from '../../resolve/model-file.ts'
import { compareVersions, tryUrn } from '../../urn/urn.ts'

export type CompanionsOf = (file: SourceFile) => Companions | undefined

function describeMetadataFault({ metadata }: Companions): string | undefined {
  if (!metadata.content) return 'is missing'
  const status = readStatus(metadata.content)
  if (status === undefined) return 'is no JSON object with a "status"'
  // A repository keeps the versions that it has withdrawn.
  return isReleased(status) || isWithdrawn(status) ? undefined : `has the status "${status}"`
}

function checkCompanions(companions: Companions, version: string, at: Location): Diagnostic[] {
  const faults: Diagnostic[] = []
  const fault = describeMetadataFault(companions)
  if (fault) faults.push(diagnostic('catena-x-metadata', { fault }, at))
  const { content } = companions.releaseNotes
  const versions: string[] = (content && decode(content).text.match(/\d+(\.\d+)+/g)) ?? []
  if (!versions.includes(version)) {
    faults.push(diagnostic('catena-x-release-notes', { version, exists: Boolean(content) }, at))
  }
  return faults
}

function hasCopyright({ text, document }: SourceFile): boolean {
  const beforeElements = text.slice(0, document.nodes[0]?.start)
  return /^[ \t]*#.*(copyright|©)/im.test(beforeElements)
}

/** For each namespace that a file takes elements from, the first term that does. */
function findImports(file: SourceFile, linker: Linker): Map<string, [IriTerm, SourceFile]> {
  const imports = new Map<string, [IriTerm, SourceFile]>()
  const statements = file.document.nodes.flatMap((node) => node.statements)
  const terms = statements.flatMap(({ object }) => leavesOf(object))
  for (const term of terms.filter((each) => each.kind === 'iri')) {
    const target = linker.nodeOf(term)
    const source = target && linker.fileOf(target.document)
    const urn = tryUrn(term.iri)
    if (source && urn && !imports.has(urn.prefix)) imports.set(urn.prefix, [term, source])
  }
  return imports
}

/** Checks a file whose references are linked. A file that defines nothing has no faults. */
export function reviewRelease(
  file: SourceFile,
  linker: Linker,
  companionsOf: CompanionsOf,
): Diagnostic[] {
  const named = [...file.document.named.values()].filter((node) => linker.kindOf(node))
  const main = named.find((node) => linker.is(node, 'Aspect')) ?? named[0]
  const urn = tryUrn(main?.iri ?? '')
  if (!main || !urn) return []
  const { version } = urn
  const at = { ...locationOf(main), element: main.iri }
  const companions = companionsOf(file)
  const statusOf = (source: SourceFile): string | undefined =>
    readStatus(companionsOf(source)?.metadata.content)

  const faults = companions ? checkCompanions(companions, version, at) : []
  if (!hasCopyright(file)) faults.push(diagnostic('catena-x-copyright', {}, at))
  if (compareVersions(version, '1.0.0') < 0) {
    faults.push(diagnostic('catena-x-version', { version }, at))
  }
  // What a withdrawn model uses is often withdrawn with it.
  if (isWithdrawn(statusOf(file) ?? '')) return faults
  for (const [model, [term, source]] of findImports(file, linker)) {
    const status = statusOf(source)
    if (model === urn.prefix || status === undefined || isReleased(status)) continue
    faults.push(diagnostic('catena-x-unreleased-import', { model, status }, locationOf(term)))
  }
  return faults
}
