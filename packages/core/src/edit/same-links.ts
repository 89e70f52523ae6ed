// The same triples can mean something else in other files: a file's own definition of a URN wins,
// and an abstract Entity stands for those that extend it in the files that an Aspect uses.
import { getOrCreate } from '../common/maps.ts'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { locationOf, namedAround, type Node } from '../migrate/graph.ts'
import { Linker } from '../resolve/linker.ts'
import type { SourceFile } from '../resolve/model-file.ts'
import { References } from '../resolve/references.ts'
import { tryUrn } from '../urn/urn.ts'
import type { Workspace } from './workspace.ts'

/** Tells the definitions of one URN apart. It is the same before and after an edit. */
export type DefinitionKey = (iri: string, path: string) => string

export const definitionKey: DefinitionKey = (iri, path) => `${iri} in ${path}`

interface Links {
  readonly node: Node
  /** By key, the elements that it refers to. For an Aspect, all that it uses. */
  readonly targets: Map<string, Node>
}

/** The files, and all that may use them, directly or not. */
function withDependents(workspace: Workspace, files: readonly SourceFile[]): SourceFile[] {
  const found = new Set(files)
  for (const file of found) {
    for (const urn of file.summary.defines.flatMap((iri) => tryUrn(iri) ?? [])) {
      for (const other of workspace.mentioning(urn)) {
        if (other.summary.uses.includes(String(urn))) found.add(other)
      }
    }
  }
  return [...found]
}

async function findLinks(
  workspace: Workspace,
  paths: ReadonlySet<string>,
  keyOf: DefinitionKey,
): Promise<Map<string, Links>> {
  const linker = new Linker(workspace.finder)
  const references = new References(linker)
  const keyOfNode = ({ iri = '', document }: Node): string => keyOf(iri, document.path)
  const links = new Map<string, Links>()
  for (const file of workspace.files.filter(({ path }) => paths.has(path))) {
    const closure = await linker.link([file])
    for (const node of file.document.nodes) {
      const owner = namedAround(node)
      if (!owner) continue
      const isAspect = linker.is(node, 'Aspect')
      const used = isAspect ? references.reach([node], closure) : references.targetsOf(node)
      const own = getOrCreate(links, keyOfNode(owner), () => ({ node: owner, targets: new Map() }))
      for (const target of used) if (target.iri) own.targets.set(keyOfNode(target), target)
    }
  }
  return links
}

function explainChange(before: Links, after: Links | undefined): string | undefined {
  const lost = [...before.targets].find(([key]) => !after?.targets.has(key))?.[1]
  const gained = [...(after?.targets ?? [])].find(([key]) => !before.targets.has(key))?.[1]
  const subject = before.node.iri
  if (lost && gained) return `${subject} would use another definition of ${lost.iri}`
  if (lost) return `${subject} would no longer use ${lost.iri}`
  return gained && `${subject} would also use ${gained.iri}`
}

const REMEDY =
  'Give each URN one definition, and keep an Entity in a file that the users of its abstract ' +
  'Entity refer to.'

/** The fault of the first element that would use other definitions once `written` are in place. */
export async function checkLinks(
  workspace: Workspace,
  written: readonly SourceFile[],
  keyAfterEdit: DefinitionKey,
): Promise<Diagnostic[]> {
  const edited = workspace.with(written)
  const replaced = written.flatMap(({ path }) => workspace.fileAt(path) ?? [])
  const affected = [...withDependents(workspace, replaced), ...withDependents(edited, written)]
  const paths = new Set(affected.map(({ path }) => path))
  const before = await findLinks(workspace, paths, keyAfterEdit)
  const after = await findLinks(edited, paths, definitionKey)
  for (const [key, links] of before) {
    const reason = explainChange(links, after.get(key))
    if (!reason) continue
    return [diagnostic('edit-refused', { reason, remedy: REMEDY }, locationOf(links.node))]
  }
  return []
}
