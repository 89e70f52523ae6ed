import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import type { IriSyntax, TurtleTree } from '../parse/syntax.ts'
import { Linker } from '../resolve/linker.ts'
import type { SourceFile } from '../resolve/model-file.ts'
import { formatUrn, parseUrn } from '../urn/parse.ts'
import type { ModelUrn } from '../urn/urn.ts'
import { applyEdits, type Edit } from '../write/edits.ts'
import { spellIri } from '../write/spelling.ts'
import { renameNamespace, type Renaming } from './renaming.ts'
import { finishRewrites, readingFaultsOf, treeOf, type Rewrite } from './rewrites.ts'
import { irisOf } from './syntax-walk.ts'
import type { Workspace } from './workspace.ts'

export const VERSION_STEPS = ['major', 'minor', 'micro'] as const
export type VersionStep = (typeof VERSION_STEPS)[number]

export function nextVersionOf(urn: ModelUrn, step: VersionStep): ModelUrn {
  const position = VERSION_STEPS.indexOf(step)
  const numbers = urn.version.split('.').map((number, index) => {
    if (index === position) return BigInt(number) + 1n
    return index < position ? number : 0
  })
  return parseUrn(formatUrn({ ...urn, version: numbers.join('.'), name: '' })).unwrap()
}

export interface NewVersion {
  readonly files: readonly SourceFile[]
  readonly from: ModelUrn
  readonly to: ModelUrn
  readonly pathOfCopy: (file: SourceFile) => string
}

/** Where it can, it changes a prefix's declaration and not each name. */
function renameInText(tree: TurtleTree, rename: Renaming): string {
  const namespaces = new Map<string | undefined, string>()
  const edits: Edit[] = []

  function renameTerm({ iri, prefix, start, end }: IriSyntax): void {
    const namespace = namespaces.get(prefix) ?? ''
    const byDeclaration = rename(namespace) + iri.slice(namespace.length)
    if (byDeclaration !== rename(iri)) edits.push({ start, end, text: spellIri(rename(iri)) })
  }

  for (const statement of tree.statements) {
    const terms = statement.kind === 'block' ? irisOf(statement) : [statement.iri]
    terms.forEach(renameTerm)
    if (statement.kind === 'prefix') namespaces.set(statement.prefix, statement.iri.iri)
  }
  return applyEdits(tree.text, edits)
}

/** The files, and those of their namespace without which the copies would refer to nothing. */
async function withNeededFiles(
  workspace: Workspace,
  { files, from }: NewVersion,
  rename: Renaming,
): Promise<SourceFile[]> {
  const needed = new Set(files)
  for (const file of needed) {
    for (const iri of file.summary.uses) {
      if (!iri.startsWith(from.prefix) || (await workspace.findDefiner(rename(iri)))) continue
      const found = await workspace.finder.find(iri)
      const definer = 'tried' in found ? found.unreadable : found
      if (definer) needed.add(definer)
    }
  }
  return [...needed]
}

function findClashes(
  workspace: Workspace,
  { files, to }: NewVersion,
  rewrites: readonly Rewrite[],
  rename: Renaming,
): Diagnostic[] {
  const paths = new Set(rewrites.map(({ path }) => path))
  const staying = workspace.membersOf(to).filter(({ path }) => !paths.has(path))

  function explainClash(rewrite: Rewrite): string | undefined {
    const { path, origin } = rewrite
    if (rewrites.some((other) => other.origin.path === path))
      return 'its copy would replace a file of the old version'
    if (rewrites.some((other) => other !== rewrite && other.path === path))
      return 'another file of its namespace has the same name'
    if (!files.includes(origin) && workspace.fileAt(path))
      return `the file of this name in version ${to.version} lacks an element that the copy needs`
    const aspects = origin.summary.aspects.map(rename)
    const twin = aspects.find((iri) => staying.some((file) => file.defines(iri)))
    return twin && `a file of another name defines ${twin} already`
  }

  return rewrites.flatMap((rewrite) => {
    const reason = explainClash(rewrite)
    return reason ? diagnostic('edit-refused', { reason }, { path: rewrite.origin.path }) : []
  })
}

/** Where two namespaces use each other, the way back leads to the old version. */
async function warnOfOldVersion(
  workspace: Workspace,
  copies: readonly SourceFile[],
  from: ModelUrn,
): Promise<Diagnostic[]> {
  const used = await new Linker(workspace.with(copies).finder).closureOf(copies)
  const foreign = used.filter((file) => !workspace.membersOf(from).includes(file))
  return foreign.flatMap(({ path, summary }) => {
    const urn = summary.uses.find((iri) => iri.startsWith(from.prefix))
    return urn ? diagnostic('old-version-in-use', { urn }, { path }) : []
  })
}

/** The copies of some files in another version of their namespace, and of the files they need. */
export async function planNewVersion(
  workspace: Workspace,
  request: NewVersion,
): Promise<Result<SourceFile[]>> {
  const rename = renameNamespace(request.from, request.to)
  const files = await withNeededFiles(workspace, request, rename)
  const unreadable = readingFaultsOf(files)
  if (unreadable.length) return failure(unreadable)

  const rewrites = files.map((origin) => {
    const before = treeOf(origin)
    return { path: request.pathOfCopy(origin), text: renameInText(before, rename), before, origin }
  })
  const clashes = findClashes(workspace, request, rewrites, rename)
  if (clashes.length) return failure(clashes)
  return finishRewrites(rewrites, rename).flatMapAsync(async (copies) =>
    success(copies, await warnOfOldVersion(workspace, copies, request.from)),
  )
}
