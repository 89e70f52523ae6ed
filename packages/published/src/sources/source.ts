import { existsSync } from 'node:fs'
import { isAbsolute, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { withSlashes } from '@samm/compiler/disk.ts'
import { fail } from '@samm/core/diagnostics/fail.ts'
import { nearest } from '@samm/core/diagnostics/suggest.ts'
import { redact, secretsOf, withoutCredentials } from './credentials.ts'

interface Named {
  /** For the lock and for messages. It has no credentials, and a path starts at the root. */
  readonly name: string
  /** What the name leaves out. */
  readonly secrets?: readonly string[]
}

export interface GitSource extends Named {
  readonly kind: 'git'
  readonly url: string
  /** A branch, a tag or a commit. Default: the repository's default branch. */
  readonly ref?: string
  /** Only the models below this folder count. */
  readonly folder?: string
  /** The value of an `Authorization` header. */
  readonly authorization?: string
}

export type Source =
  | GitSource
  | (Named & { readonly kind: 'download'; readonly url: string })
  | (Named & { readonly kind: 'path'; readonly path: string })

const NAMED_SOURCES = new Map([
  ['catena-x', 'eclipse-tractusx/sldt-semantic-models'],
  ['idta', 'admin-shell-io/smt-semantic-models'],
  ['battery-pass', 'batterypass/BatteryPassDataModel'],
])

// Each of these starts with a letter or a digit, so git cannot take it for a flag. Other schemes,
// such as git's `ext::`, could run a program.
const GITHUB = /^github:(\w[\w.-]*\/(?!\.+$)[\w.-]+)$/
const URL_SCHEME = /^(git\+)?(https?|ssh|git|file):\/\/|^git\+file:\/|^zip\+https?:\/\//
const SSH_SHORTHAND = /^\w[\w.-]*@\w[\w.-]*:[^\s:-]\S*$/
const REF = /^[\p{L}\p{N}_][^\s\p{Cc}~^:?*[\\]*$/u

function refuse(text: string, reason: string, suggestion?: string): never {
  // In a text that is no URL, anything before an "@" may still be a password.
  const source = redact(text).replace(/^[^/]*:.*@/, '')
  return fail('invalid-source', { source, reason, suggestion })
}

function namePath(path: string, root: string): string {
  const way = withSlashes(relative(root, path))
  return way.startsWith('../') || isAbsolute(way) ? way : `./${way}`
}

function parseUrl(address: string): Source {
  const [, prefix = '', rest = ''] = /^(git\+|zip\+)?(.*)$/s.exec(address) ?? []
  if (!URL.canParse(rest)) refuse(address, 'it is no valid URL')
  const url = new URL(rest)
  if (url.hostname.startsWith('-') || url.username.startsWith('-'))
    refuse(address, 'its host or user starts with "-"')
  const name = prefix + withoutCredentials(url)
  const isZip = prefix === 'zip+' || (!prefix && /^http.*\.zip$/i.test(withoutCredentials(url)))
  return { kind: isZip ? 'download' : 'git', name, url: url.href, secrets: secretsOf(url) }
}

function parseAddress(address: string, base: string, root: string): Source | undefined {
  const repository = NAMED_SOURCES.get(address) ?? GITHUB.exec(address)?.[1]
  if (repository) return { kind: 'git', name: address, url: `https://github.com/${repository}` }
  if (SSH_SHORTHAND.test(address)) return { kind: 'git', name: address, url: address }
  if (URL_SCHEME.test(address)) return parseUrl(address)
  const isBareRepository = /\.git[\\/]?$/.test(address) && existsSync(resolve(base, address))
  if (!address.startsWith('git+file:') && !isBareRepository) return undefined
  const path = resolve(base, address.replace(/^git\+file:/, ''))
  return { kind: 'git', name: `git+file:${namePath(path, root)}`, url: pathToFileURL(path).href }
}

/** `fragment` is `ref`, `ref:folder` or `:folder`. */
function narrow(source: Source, fragment: string): Source {
  const name = `${source.name}#${fragment}`
  if (source.kind !== 'git') refuse(name, 'only a git repository takes a "#"')
  const [, ref = '', path = ''] = /^([^:]*):?(.*)$/s.exec(fragment) ?? []
  if (ref && !REF.test(ref)) refuse(name, `"${ref}" is no name of a branch, tag or commit`)
  const parts = path.split('/').filter((part) => part && part !== '.')
  if (parts.includes('..')) refuse(name, 'its folder leaves the repository')
  return { ...source, name, ref: ref || undefined, folder: parts.join('/') || undefined }
}

/** Reads the value of `--from`, or a source in the lock. A path starts at `base`. */
export function parseSource(text: string, root: string, base: string = root): Source {
  const [, address = '', fragment] = /^([^#]*)#?(.*)$/s.exec(text) ?? []
  const whole = parseAddress(address, base, root)
  if (whole) return fragment ? narrow(whole, fragment) : whole

  const path = resolve(base, text)
  const looksLikePath = isAbsolute(text) || /^\.\.?[\\/]/.test(text)
  if (looksLikePath || existsSync(path)) return { kind: 'path', name: namePath(path, root), path }
  const [suggestion] = nearest(address, NAMED_SOURCES.keys())
  return refuse(text, 'it has none of the known forms, and no such path exists', suggestion)
}

/** The name of a source, without the ref and the folder. */
export const addressOf = (name: string): string => name.replace(/#.*/s, '')
