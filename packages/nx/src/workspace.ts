import { existsSync } from 'node:fs'
import { join, posix, relative } from 'node:path'
import { CONFIG_FILES } from '@samm/compiler/config/file.ts'
import { DEFAULT_MODELS } from '@samm/compiler/config/settings.ts'
import { isInside, realPathOf, withSlashes } from '@samm/compiler/disk.ts'

/** The files that show that a folder uses SAMM. */
export const MARKERS = `**/{${CONFIG_FILES.join(',')},${DEFAULT_MODELS}/**/*.ttl}`

/**
 * The root of the project that a marker belongs to. A folder that is no Nx project does not become
 * one.
 */
export function projectRootOf(workspaceRoot: string, marker: string): string | undefined {
  const parts = marker.split('/')
  const end = marker.endsWith('.ttl') ? parts.lastIndexOf(DEFAULT_MODELS) : -1
  const root = posix.join(...parts.slice(0, end))
  const has = (name: string): boolean => existsSync(join(workspaceRoot, root, name))
  return has('project.json') || has('package.json') ? root : undefined
}

export const usesSamm = (folder: string): boolean =>
  [...CONFIG_FILES, DEFAULT_MODELS].some((name) => existsSync(join(folder, name)))

/**
 * A path as Nx knows it: from the workspace's root, with links followed. Nothing for what Nx does
 * not see, such as an installed package.
 */
export function workspacePathOf(workspaceRoot: string, path: string): string | undefined {
  const real = realPathOf(path)
  const root = (real && realPathOf(workspaceRoot)) ?? workspaceRoot
  const place = real ?? path
  if (!isInside(root, place)) return undefined
  const way = withSlashes(relative(root, place)) || '.'
  return way.split('/').includes('node_modules') ? undefined : way
}
