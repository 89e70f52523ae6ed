import { existsSync } from 'node:fs'
import { diagnostic, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { AspectEntry } from '@samm/core/load/library.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { realPathOf, tryRead, writeAtomically, writeFailure } from '../disk.ts'
import { findAspect, mayBeHidden } from '../lookup.ts'
import { obtainModule } from '../modules.ts'
import { includedAspects, type Project } from '../project.ts'
import { idOf, ownerOf, parseSpecifier, type Named } from '../specifier.ts'
import { declaresAll, mentionedSpecifiers } from './mentions.ts'
import { declarationsPath } from './place.ts'
import { fileText, HEADER, sectionOf, sectionsIn, shortFormsOf, type Declared } from './text.ts'

async function aspectsToDeclare(project: Project, asked: Iterable<string>): Promise<AspectEntry[]> {
  const entries = declaresAll(project) ? includedAspects(project) : []
  for (const specifier of new Set([...mentionedSpecifiers(project), ...asked])) {
    const wanted = parseSpecifier(specifier, [...project.settings.suffixes.keys()])
    const entry = wanted.ok ? (await findAspect(project, wanted.value)).value : undefined
    if (entry) entries.push(entry)
  }
  return [...new Map(entries.map((entry) => [idOf(entry.urn), entry])).values()]
}

async function declarationsOf(
  project: Project,
  asked: Iterable<string>,
  earlier: ReadonlyMap<string, string>,
): Promise<Declared[]> {
  // While a model is broken, the code that uses it keeps its types.
  const hidden: Named[] = [...earlier.keys()]
    .flatMap((id) => ownerOf(id) ?? [])
    .filter((urn) => mayBeHidden(project, urn))
    .map((urn) => ({ urn }))
  const sections = new Map(
    hidden.map((entry) => [idOf(entry.urn), { entry, section: earlier.get(idOf(entry.urn))! }]),
  )
  for (const entry of await aspectsToDeclare(project, asked)) {
    const { declarations } = await obtainModule(project, entry)
    const section = declarations
      ? sectionOf(entry, declarations, project.settings.suffixes.values())
      : earlier.get(idOf(entry.urn))
    if (section) sections.set(idOf(entry.urn), { entry, section })
  }
  return [...sections.keys()].sort().map((id) => {
    const { entry, section } = sections.get(id)!
    const others = [...includedAspects(project, entry.urn.name), ...hidden].filter(
      ({ urn }) => idOf(urn) !== id,
    )
    return { entry, section, shortForms: shortFormsOf(entry, [entry, ...others]) }
  })
}

export interface DeclarationsResult {
  /** The path, if the file was written. */
  readonly written?: string
  readonly diagnostics: readonly Diagnostic[]
}

interface DeclarationsOptions {
  /** The specifiers that a bundler met. */
  readonly asked?: Iterable<string>
  /** Nothing is written. A file that is there and differs is a fault. */
  readonly check?: boolean
}

export async function writeDeclarations(
  project: Project,
  { asked = [], check }: DeclarationsOptions = {},
): Promise<DeclarationsResult> {
  const path = await declarationsPath(project.settings)
  if (!path) return { diagnostics: [] }
  const bytes = tryRead(path)
  const exists = existsSync(path)
  if (check && !exists) return { diagnostics: [] }
  // Git may have changed the line ends.
  const before = bytes ? decode(bytes).text.replaceAll('\r\n', '\n') : ''
  const isOurs = !exists || before.includes(HEADER) || bytes?.length === 0

  const declared = await declarationsOf(project, asked, sectionsIn(before))
  const text = fileText(declared, [...project.settings.suffixes.keys()])
  if (
    text === before ||
    (!declared.length && (!exists || !isOurs || project.library.diagnostics.some(isError)))
  )
    return { diagnostics: [] }
  if (!isOurs) return { diagnostics: [diagnostic('foreign-file', { option: 'dts' }, { path })] }
  if (check)
    return { diagnostics: [diagnostic('outdated-output', { state: 'out of date' }, { path })] }
  try {
    writeAtomically(realPathOf(path) ?? path, text)
    return { written: path, diagnostics: [] }
  } catch (error) {
    return { diagnostics: [writeFailure(path, error)] }
  }
}
