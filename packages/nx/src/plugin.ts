import { join } from 'node:path'
import { isInside } from '@samm/compiler/disk.ts'
import { filesInUse, openProject } from '@samm/compiler/project.ts'
import { targetsOf, uncachedTargets, type Target } from './targets.ts'
import { MARKERS, projectRootOf, usesSamm, workspacePathOf } from './workspace.ts'

// Nx is an optional peer, so these types name only what we use of its own.

/** The plugin's `options` in nx.json. */
export interface NxPluginOptions {
  /** Default: `samm-build`. */
  readonly buildTargetName?: string
  /** Default: `samm-validate`. */
  readonly validateTargetName?: string
}

interface NodesContext {
  readonly workspaceRoot: string
}

interface DependenciesContext extends NodesContext {
  readonly projects: Readonly<Record<string, { readonly root: string }>>
}

type Nodes = [
  marker: string,
  nodes: { projects: Record<string, { targets: Record<string, Target> }> },
]

interface Dependency {
  readonly source: string
  readonly target: string
  readonly type: 'implicit'
}

/** Without a name, Nx 21 assigns one to this module, and that throws. */
export const name = 'unplugin-samm/nx'

async function inferTargets(
  markers: readonly string[],
  options: NxPluginOptions | undefined,
  { workspaceRoot }: NodesContext,
): Promise<Nodes[]> {
  const { buildTargetName = 'samm-build', validateTargetName = 'samm-validate' } = options ?? {}
  const markerByRoot = new Map(markers.map((each) => [projectRootOf(workspaceRoot, each), each]))
  const nodes: Nodes[] = []
  for (const [root, marker] of markerByRoot) {
    if (!root) continue
    const project = await openProject({}, { root: join(workspaceRoot, root) })
    const { build, validate } = project.ok
      ? await targetsOf(workspaceRoot, project.value)
      : uncachedTargets
    const targets = { [buildTargetName]: build, [validateTargetName]: validate }
    nodes.push([marker, { projects: { [root]: { targets } } }])
  }
  return nodes
}

/**
 * Gives each project with a `samm.config` file or an `aspect-models` folder a target to build and
 * one to validate.
 */
export const createNodes: readonly [string, typeof inferTargets] = [MARKERS, inferTargets]

/** The name that Nx looks for up to version 21. */
export const createNodesV2: typeof createNodes = createNodes

/** A project depends on each other project that holds one of its models. */
export async function createDependencies(
  _options: unknown,
  { workspaceRoot, projects }: DependenciesContext,
): Promise<Dependency[]> {
  const innermostFirst = Object.entries(projects).sort(
    ([, a], [, b]) => b.root.length - a.root.length,
  )
  const holderOf = (path: string): string | undefined =>
    innermostFirst.find(([, { root }]) => isInside(root, path))?.[0]
  const dependencies: Dependency[] = []
  for (const [source, { root }] of innermostFirst) {
    if (!usesSamm(join(workspaceRoot, root))) continue
    const project = await openProject({}, { root: join(workspaceRoot, root) })
    const files = project.ok ? await filesInUse(project.value) : []
    const paths = files.flatMap(({ path }) => workspacePathOf(workspaceRoot, path) ?? [])
    for (const target of new Set(paths.map(holderOf))) {
      if (target && target !== source) dependencies.push({ source, target, type: 'implicit' })
    }
  }
  return dependencies
}
