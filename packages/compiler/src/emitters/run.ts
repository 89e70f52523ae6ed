import { catalogue } from '@samm/core/diagnostics/catalogue.ts'
import { diagnostic, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import type {
  Emitter,
  EmitterContext,
  EmitterDiagnostic,
  EmitterResult,
} from '@samm/core/emit/definition.ts'
import { stemOf, type OutputFile } from '@samm/core/emit/emitter.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { reasonOf } from '../disk.ts'
import { isBuiltIn } from './built-in.ts'
import type { ConfiguredEmitter } from './configured.ts'
import { crashOf } from './faults.ts'
import { checkPaths } from './paths.ts'

/** The fault is in what an emitter returns, so no line of its code is to blame. */
export class ResultError extends Error {}

/** Such as `at emit (/app/zod.ts:12:5)`. */
function firstFrameOf(error: unknown): string | undefined {
  if (!(error instanceof Error) || error instanceof ResultError) return undefined
  const frames = error.stack?.match(/(?<=^\s+)at .*:\d+:\d+\)?$/gm)
  return frames?.find((frame) => !frame.includes('node:'))
}

/** Calls code of an emitter. What it throws becomes a diagnostic, so that the others go on. */
export async function guard<Value>(
  emitter: Emitter,
  call: () => Value | Promise<Value>,
): Promise<Result<Value>> {
  try {
    return success(await call())
  } catch (error) {
    if (isBuiltIn(emitter)) return failure([crashOf(emitter.name, error)])
    const data = { emitter: emitter.name, reason: reasonOf(error), frame: firstFrameOf(error) }
    return failure([diagnostic('emitter-threw', data)])
  }
}

function isFile(value: unknown): boolean {
  if (!isRecord(value) || typeof value.path !== 'string') return false
  return typeof value.content === 'string' || value.content instanceof Uint8Array
}

function isReport(value: unknown): boolean {
  if (!isRecord(value) || typeof value.message !== 'string') return false
  return value.severity === 'error' || value.severity === 'warning'
}

function assertResult(result: unknown): asserts result is EmitterResult {
  const { files, diagnostics = [] } = isRecord(result) ? result : {}
  if (!Array.isArray(files) || !files.every(isFile))
    throw new ResultError(
      'It must return { files: [{ path, content }] }, with text or bytes as content.',
    )
  if (!Array.isArray(diagnostics) || !diagnostics.every(isReport))
    throw new ResultError('Each diagnostic needs a message, and the severity "error" or "warning".')
}

function toDiagnostic(emitter: string, report: Diagnostic | EmitterDiagnostic): Diagnostic {
  if ('rule' in report && Object.hasOwn(catalogue, report.rule)) return report
  const { severity, message, hint, path, line, column, endLine, endColumn, element } = report
  const rule = severity === 'error' ? 'emitter-error' : 'emitter-warning'
  const where = { path, line, column, endLine, endColumn, element }
  return diagnostic(rule, { emitter, message, hint }, where)
}

/** The files of one emitter for one Aspect. A failure has none, and the emitter never throws. */
export async function runEmitter(
  { definition, options, inputs }: ConfiguredEmitter,
  aspect: Aspect,
  context?: EmitterContext,
): Promise<Result<readonly OutputFile[]>> {
  if (inputs.faults.length) return failure(inputs.faults)
  const told = definition.inputs
    ? { artifacts: [], endings: {}, ...context, inputs: inputs.files }
    : context
  const returned = await guard(definition, async () => {
    const result: unknown = await definition.emit(aspect, { ...options }, told)
    assertResult(result)
    return result
  })
  return returned.flatMap(({ files, diagnostics = [] }) => {
    const all = [
      ...diagnostics.map((report) => toDiagnostic(definition.name, report)),
      ...checkPaths(definition, stemOf(aspect), files),
    ]
    return all.some(isError) ? failure(all) : success(files, all)
  })
}
