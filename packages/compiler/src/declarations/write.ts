import { existsSync } from 'node:fs'
import type { Project } from '../project.ts'
import { findAspects, findAspectsInUse } from './aspects.ts'
import { writeDeclarationFile } from './file.ts'
import { mentionedSpecifiers } from './mentions.ts'
import { declarationsPath } from './place.ts'
import { writeRealFiles } from './real-files/write.ts'
import { NOTHING_DONE, type DeclarationsResult } from './result.ts'

interface DeclarationsOptions {
  /** The specifiers that a bundler met. */
  readonly asked?: Iterable<string>
  /** Nothing is written. What would be is a fault. */
  readonly check?: boolean
  /** Leaves out a `dts` file or a `modules` folder that is not there, as in a fresh clone. */
  readonly onlyExisting?: boolean
}

/** Brings the `dts` file up to date, and the real files in the `modules` folder. */
export async function writeDeclarations(
  project: Project,
  { asked = [], check, onlyExisting }: DeclarationsOptions = {},
): Promise<DeclarationsResult> {
  const isWanted = (target?: string): target is string =>
    target !== undefined && (!onlyExisting || existsSync(target))
  const path = await declarationsPath(project.settings)
  const folder = project.settings.modules
  if (!isWanted(path) && !isWanted(folder)) return NOTHING_DONE

  const inUse = await findAspectsInUse(project, mentionedSpecifiers(project))
  const results: DeclarationsResult[] = []
  if (isWanted(path)) {
    const request = { path, inUse, asked: await findAspects(project, asked), check }
    results.push(await writeDeclarationFile(project, request))
  }
  if (isWanted(folder)) results.push(await writeRealFiles(project, { folder, inUse, check }))
  return {
    written: results.flatMap(({ written }) => written),
    removed: results.flatMap(({ removed }) => removed),
    outdated: results.some(({ outdated }) => outdated),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
  }
}
