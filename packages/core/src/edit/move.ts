import { getOrThrow } from '../common/maps.ts'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { locationOf } from '../migrate/graph.ts'
import { decode } from '../parse/decode.ts'
import type { Block, TurtleTree } from '../parse/syntax.ts'
import { parseTurtle } from '../parse/turtle.ts'
import type { SourceFile } from '../resolve/model-file.ts'
import type { ModelUrn } from '../urn/urn.ts'
import { lineEndOf } from '../write/fixes/places.ts'
import { prefixesOf } from './file-prefixes.ts'
import type { Definition } from './find-element.ts'
import {
  headerOf,
  rewriteReferrer,
  rewriteTarget,
  startFile,
  statementsAbout,
} from './move-text.ts'
import { inSchemeOf, renameElement, type Renaming } from './renaming.ts'
import { finishRewrites, readingFaultsOf, treeOf, type Rewrite } from './rewrites.ts'
import { checkLinks, definitionKey } from './same-links.ts'
import { blocksOf, labelsOf } from './syntax-walk.ts'
import { findUsage } from './usage.ts'
import { namespaceOf, type Workspace } from './workspace.ts'

export interface Move {
  readonly element: Definition
  /** Of the file that it goes to. That is made, unless the workspace has it. */
  readonly path: string
  /** The namespace that it will be in. */
  readonly namespace: ModelUrn
  /** Whether a new file gets the comments at the top of the element's present file. */
  readonly copyHeader?: boolean
}

interface Obstacle {
  readonly reason: string
  readonly remedy?: string
}

const newUrnOf = ({ element, namespace }: Move): string => namespace.prefix + element.urn.name

function refuse({ element: { urn, file } }: Move, obstacle: Obstacle): Result<never> {
  const node = getOrThrow(file.document.named, String(urn))
  return failure([diagnostic('edit-refused', obstacle, locationOf(node))])
}

/** As it is written, so it tells both the version, and BAMM from SAMM. */
const metaModelOf = (tree: TurtleTree): string | undefined =>
  prefixesOf(tree).find(({ iri }) => iri.iri.includes(':meta-model:'))?.iri.iri

function findObstacleInTarget(move: Move, target: SourceFile): Obstacle | undefined {
  const { urn, file } = move.element
  if (target === file) return { reason: `${urn.name} is in that file already` }
  if (target.defines(newUrnOf(move))) return { reason: `the target defines ${urn.name} already` }
  const namespace = namespaceOf(target)?.prefix ?? move.namespace.prefix
  if (namespace !== move.namespace.prefix) {
    const remedy = 'To move the element into that namespace, give its URN after the file.'
    return { reason: `the target is a file of ${namespace}`, remedy }
  }
  if (file.summary.aspects.includes(String(urn)) && target.summary.aspects.length)
    return { reason: 'the target has an Aspect already, and a file may have only one' }
  if (decode(file.bytes).guess?.isDoubtful)
    return { reason: 'the encoding of this file is not certain', remedy: 'Save it as UTF-8.' }
  const metaModels = [file, target].flatMap((each) => metaModelOf(treeOf(each)) ?? [])
  if (new Set(metaModels).size < 2) return undefined
  const remedy = 'Bring both to the newest with "sammc migrate".'
  return { reason: 'the two files use different versions of SAMM', remedy }
}

/** A label such as `_:b0` holds only within one file. */
function findLabelObstacle(
  moved: readonly Block[],
  trees: readonly TurtleTree[],
): Obstacle | undefined {
  const others = trees.flatMap(blocksOf).filter((block) => !moved.includes(block))
  const taken = new Set(others.flatMap(labelsOf))
  const label = moved.flatMap(labelsOf).find((each) => taken.has(each))
  if (label === undefined) return undefined
  const remedy = 'Give that node a URN, or another label.'
  return { reason: `another element in one of the two files also has the node _:${label}`, remedy }
}

/** A file that the user has only begun: it is empty, or has nothing but comments. */
const isBlank = ({ text, path }: SourceFile): boolean =>
  parseTurtle(text, path).value?.statements.length === 0

function openTarget(move: Move, source: TurtleTree, target: SourceFile | undefined): TurtleTree {
  if (target && !isBlank(target)) return treeOf(target)
  const header = target?.text || (move.copyHeader ? headerOf(source) : '')
  const namespace = inSchemeOf(metaModelOf(source) ?? '', move.namespace.prefix)
  return startFile(header, namespace, lineEndOf(source))
}

function rewriteBothFiles(
  move: Move,
  target: SourceFile | undefined,
  rename: Renaming,
): Result<Rewrite[]> {
  const { element, path } = move
  const { urn, file } = element
  const source = treeOf(file)
  const moved = statementsAbout(source, String(urn))
  const before = openTarget(move, source, target)
  const obstacle = findLabelObstacle(moved, [source, before])
  if (obstacle) return refuse(move, obstacle)
  return success([
    { path: file.path, text: rewriteReferrer(source, rename, moved), before: source, origin: file },
    { path, text: rewriteTarget(before, rename, source, moved), before, origin: target ?? file },
  ])
}

/** The files in which the element's URN must change. */
async function findReferrers(workspace: Workspace, move: Move): Promise<Result<SourceFile[]>> {
  const { urn, file } = move.element
  const newUrn = newUrnOf(move)
  if (newUrn === String(urn)) return success([])
  if (await workspace.findDefiner(newUrn))
    return refuse(move, { reason: `there is an element ${newUrn} already` })
  const { references, unreadable } = await findUsage(workspace, [urn])
  if (unreadable.length) return failure(unreadable)
  const toElement = references.filter(({ definer }) => definer === file)
  const paths = new Set(toElement.map(({ location }) => location.path))
  return success(workspace.files.filter(({ path }) => paths.has(path)))
}

function checkMove(
  workspace: Workspace,
  move: Move,
  written: readonly SourceFile[],
): Promise<Diagnostic[]> {
  const { urn, file } = move.element
  return checkLinks(workspace, written, (iri, path) => {
    const isMoved = iri === String(urn) && path === file.path
    return isMoved ? definitionKey(newUrnOf(move), move.path) : definitionKey(iri, path)
  })
}

/** The files that change when an element goes to another file: both, and those that refer to it. */
export async function planMove(workspace: Workspace, move: Move): Promise<Result<SourceFile[]>> {
  const { urn, file } = move.element
  const target = workspace.fileAt(move.path)
  if (target?.summary.unreadable && !isBlank(target)) return failure(readingFaultsOf([target]))
  const obstacle = target && findObstacleInTarget(move, target)
  if (obstacle) return refuse(move, obstacle)
  const referrers = await findReferrers(workspace, move)
  if (!referrers.ok) return referrers

  const rename = renameElement(String(urn), newUrnOf(move))
  const ofOthers = referrers.value
    .filter((referrer) => referrer !== file && referrer !== target)
    .map((origin) => {
      const before = treeOf(origin)
      return { path: origin.path, text: rewriteReferrer(before, rename), before, origin }
    })
  return rewriteBothFiles(move, target, rename)
    .flatMap((ofBoth) => finishRewrites([...ofBoth, ...ofOthers], rename))
    .flatMapAsync(async (written) => {
      const faults = await checkMove(workspace, move, written)
      return faults.length ? failure(faults) : success(written)
    })
}
