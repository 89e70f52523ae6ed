import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { tryRead } from '@samm/compiler/disk.ts'
import type { Framework, SetUpContext } from './frameworks.ts'
import type { Step } from './step.ts'
import { editScripts } from './steps/scripts.ts'
import { setUpJest, setUpVitest } from './steps/test-runners.ts'

export interface FileChange {
  readonly file: string
  /** Nothing for a new file. */
  readonly before?: string
  readonly after: string
  /** The steps that this change makes. */
  readonly steps: readonly Step[]
}

export interface Plan {
  readonly changes: readonly FileChange[]
  /** The steps that are left to the user. */
  readonly unsure: readonly Step[]
}

/** All that a project needs: for its framework, its test runners and its scripts. */
export function listSteps(framework: Framework, context: SetUpContext): Step[] {
  const { app } = context
  return [
    ...framework.steps(context),
    ...setUpVitest(app, framework.coversVitest ?? false),
    ...setUpJest(app),
    ...editScripts(app, 'package.json', { register: framework.register }),
  ]
}

/** With its byte order mark. Nothing for a file that could not be written back exactly. */
function readUtf8(path: string): string | undefined {
  const bytes = tryRead(path)
  const text = bytes?.toString()
  return text !== undefined && bytes?.equals(Buffer.from(text)) ? text : undefined
}

function applyStep(step: Step, text: string | undefined): string | undefined {
  if (text === undefined) return undefined
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : ''
  const edited = step.edit(text.slice(mark.length))
  return edited === undefined ? undefined : mark + edited
}

/** Tries the steps in memory. One that is made already appears nowhere in the plan. */
export function planChanges(root: string, steps: readonly Step[]): Plan {
  const changes = new Map<string, FileChange>()
  const unsure: Step[] = []
  for (const step of steps) {
    const { file } = step
    const path = join(root, file)
    const before = readUtf8(path)
    const earlier = changes.get(file)
    const text = earlier?.after ?? (existsSync(path) ? before : step.initialText)
    const after = applyStep(step, text)
    if (after === undefined) unsure.push(step)
    else if (after !== text)
      changes.set(file, { file, before, after, steps: [...(earlier?.steps ?? []), step] })
  }
  return { changes: [...changes.values()], unsure }
}
