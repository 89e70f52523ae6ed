import { mkdirSync, renameSync, rmSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import type { Plugin } from 'vite'
import { NAME } from '../ids.ts'
import type { Bridge } from '../bridge.ts'

/**
 * `vite build --watch` empties its output before every build, which would give unchanged artifacts a new time.
 * The first of these plugins moves their folder aside just before that, and the second brings it back.
 */
export function sparedArtifacts(bridge: Bridge): [Plugin, Plugin] {
  const putBack = new Map<string, () => void>()
  const built = new Set<string>()

  return [
    {
      name: `${NAME}:move-aside`,
      enforce: 'pre',
      renderStart: {
        order: 'pre',
        handler() {
          const {
            name,
            config: { root, cacheDir, build },
          } = this.environment
          const output = resolve(root, build.outDir)
          const folder = resolve(output, bridge.outDir)
          const isRebuild = built.has(name)
          built.add(name)
          if (
            !isRebuild ||
            !this.meta.watchMode ||
            !build.write ||
            !isEmptied(build.emptyOutDir, root, output) ||
            !folder.startsWith(output + sep)
          )
            return

          const aside = join(cacheDir, `${NAME}-${name}-${process.pid}`)
          if (!move(folder, aside)) return
          putBack.set(
            name,
            () => move(aside, folder) || rmSync(aside, { recursive: true, force: true }),
          )
        },
      },
    },
    {
      name: `${NAME}:put-back`,
      renderStart() {
        putBack.get(this.environment.name)?.()
        putBack.delete(this.environment.name)
      },
    },
  ]
}

const isEmptied = (emptyOutDir: boolean | null, root: string, output: string): boolean =>
  emptyOutDir ?? output.startsWith(resolve(root) + sep)

/** Where it fails, as across two disks, the artifacts are simply written again. */
function move(from: string, to: string): boolean {
  try {
    mkdirSync(resolve(to, '..'), { recursive: true })
    renameSync(from, to)
    return true
  } catch {
    return false
  }
}
