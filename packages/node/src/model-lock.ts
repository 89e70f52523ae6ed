// The format of `samm.lock.json`. It is a stored format: docs/published-models.md describes it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compareText } from '@samm/core/diagnostics/compare-text.ts'
import { diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { tryUrn, type ModelUrn } from '@samm/core/urn/urn.ts'
import { codeOf } from './locks.ts'

export const LOCK_FILE = 'samm.lock.json'
const LOCK_VERSION = 1

/** One version of a namespace. */
export interface LockedModel {
  /** The user named it. Any other model is there because something refers to it. */
  readonly direct?: boolean
  /** As `--from` takes it, without credentials. A path starts at the lock's folder. */
  readonly source: string
  /** Only a git repository has one. */
  readonly commit?: string
  /** The word in the source's `metadata.json`. */
  readonly status?: string
  /** An SPDX expression. */
  readonly license?: string
  /** The ids of the models that it refers to. They need not be in the lock. */
  readonly dependencies?: readonly string[]
  /** The hash of each file, by its name. */
  readonly files: Readonly<Record<string, string>>
}

export type LockedModels = ReadonlyMap<string, LockedModel>

export interface Lock {
  readonly path: string
  /** By id, which is `<namespace>/<version>`. */
  readonly models: LockedModels
  /** Where the files were put, from the lock's own folder and with slashes. */
  readonly folder?: string
  /** Missing while there is no file. */
  readonly bytes?: Buffer
  /** The keys that a later release has added. They are written back. */
  readonly others?: object
}

export const modelIdOf = ({
  namespace,
  version,
}: Pick<ModelUrn, 'namespace' | 'version'>): string => `${namespace}/${version}`

/** The URN of the namespace. No valid id can lead out of a folder. */
export function parseModelId(id: string): ModelUrn | undefined {
  const urn = tryUrn(`urn:samm:${id.replace('/', ':')}#`)
  return urn && modelIdOf(urn) === id ? urn : undefined
}

/** The name of a Turtle file that stays in its folder on every platform. */
export const isModelFileName = (name: string): boolean =>
  isTurtlePath(name) && !/^\.|[\\/:*?"<>|\p{Cc}]/u.test(name)

const isText = (value: unknown): value is string => typeof value === 'string'
const matches = (pattern: RegExp, value: unknown): boolean => isText(value) && pattern.test(value)

const FIELD_CHECKS: Readonly<Record<string, (value: unknown) => boolean>> = {
  direct: (value) => value === undefined || typeof value === 'boolean',
  source: (value) => matches(/./, value),
  commit: (value) => value === undefined || matches(/^([0-9a-f]{40}|[0-9a-f]{64})$/, value),
  status: (value) => value === undefined || isText(value),
  license: (value) => value === undefined || isText(value),
  dependencies: (value = []) =>
    Array.isArray(value) && value.every((id) => isText(id) && parseModelId(id)),
  files: (value) =>
    isRecord(value) && Object.values(value).every((hash) => matches(/^sha256:[0-9a-f]{64}$/, hash)),
}

function findFault(id: string, model: unknown): string | undefined {
  if (!parseModelId(id)) return `the path "${id}" is not of the form <namespace>/<version>`
  if (!isRecord(model)) return `the entry of ${id} is no object`
  const wrong = Object.entries(FIELD_CHECKS).find(([key, isValid]) => !isValid(model[key]))
  if (wrong) return `"${wrong[0]}" of ${id} is missing or has a wrong value`
  const unsafe = Object.keys(model.files as object).find((name) => !isModelFileName(name))
  if (unsafe === undefined) return undefined
  return `the path "${unsafe}" of ${id} is no name of a Turtle file in its folder`
}

const refuse = (path: string, reason: string): Result<never> =>
  failure([diagnostic('unreadable-lock', { reason }, { path })])

export function parseLock(path: string, bytes: Buffer): Result<Lock> {
  const { text } = decode(bytes)
  const marker = text.split('\n').findIndex((line) => /^(<{7}|={7}|>{7})/.test(line))
  if (marker >= 0)
    return failure([diagnostic('lock-conflict', {}, { path, line: marker + 1, column: 1 })])

  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    return refuse(path, 'it is no valid JSON')
  }
  if (!isRecord(json)) return refuse(path, 'it is no JSON object')
  const { version, folder, models, ...others } = json
  if (typeof version === 'number' && version > LOCK_VERSION)
    return failure([diagnostic('newer-lock', { version, known: LOCK_VERSION }, { path })])
  if (version !== LOCK_VERSION) return refuse(path, `"version" must be ${LOCK_VERSION}`)
  if (folder !== undefined && !isText(folder)) return refuse(path, '"folder" must be a path')
  if (!isRecord(models)) return refuse(path, '"models" must be an object')
  const entries = Object.entries(models)
  const fault = entries.map(([id, model]) => findFault(id, model)).find(Boolean)
  if (fault) return refuse(path, fault)
  const locked = new Map(entries as [string, LockedModel][])
  return success({ path, bytes, others, folder, models: locked })
}

/** The lock in a folder. Without a file, it has no models. */
export function readLock(folder: string): Result<Lock> {
  const path = join(folder, LOCK_FILE)
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return success({ path, models: new Map() })
    return refuse(path, `reading it fails with ${codeOf(error)}`)
  }
  return parseLock(path, bytes)
}

const sortByKey = <T>(entries: Iterable<readonly [string, T]>): Record<string, T> =>
  Object.fromEntries([...entries].sort(([a], [b]) => compareText(a, b)))

function orderFields(model: LockedModel): LockedModel {
  const { direct, source, commit, status, license, dependencies, files, ...others } = model
  return {
    direct: direct || undefined,
    source,
    commit,
    status,
    license,
    dependencies: dependencies?.length ? dependencies.toSorted(compareText) : undefined,
    files: sortByKey(Object.entries(files)),
    ...others,
  }
}

/** The same models give the same text, in whatever order they were added. */
export function formatLock({ folder, models, others }: Omit<Lock, 'path'>): string {
  const ordered = [...models].map(([id, model]) => [id, orderFields(model)] as const)
  const json = { version: LOCK_VERSION, folder, ...others, models: sortByKey(ordered) }
  return `${JSON.stringify(json, null, 2)}\n`
}
