import { lstatSync, rmdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { hashOf, isInside, realPathOf, tryRead } from '../disk.ts'

/** Where a path would really be, though its last parts do not exist yet. */
function realPlaceOf(path: string): string {
  const real = realPathOf(path)
  if (real) return real
  const parent = dirname(path)
  return parent === path ? path : join(realPlaceOf(parent), basename(path))
}

const isPlainName = (name: string): boolean =>
  name !== '' && name !== '.' && name !== '..' && !/[\\:"\p{Cc}]/u.test(name)

/** The path is relative, uses `/`, and has no `..`. A manifest can hold it without escapes. */
export const isPlainPath = (path: string): boolean => path.split('/').every(isPlainName)

/** Neither `..` nor a linked folder leads out. A link in the file's own place is replaced. */
export function staysInside(folder: string, path: string): boolean {
  if (!isPlainPath(path)) return false
  return isInside(realPlaceOf(folder), realPlaceOf(dirname(join(folder, path))))
}

/** Windows takes these for devices, whatever follows the first dot. */
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i

/** The part of a path that no file on Windows may have. */
export function findReservedName(path: string): string | undefined {
  for (const name of path.split('/')) {
    const reserved = DEVICE.exec(name) ?? /.*(?:[<>|?*]|[. ]$).*/.exec(name)
    if (reserved && isPlainName(name)) return reserved[0]
  }
  return undefined
}

/** Git on Windows changes the line ends of committed output, which is no difference here. */
export function hasContent(path: string, hash: string): boolean {
  const bytes = tryRead(path)
  if (!bytes) return false
  if (hashOf(bytes) === hash) return true
  return bytes.includes('\r\n') && hashOf(bytes.toString().replaceAll('\r\n', '\n')) === hash
}

/** A dead link takes a name too. */
export function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path))
  } catch {
    return false
  }
}

/** Removes the folders that the removal of `path` left empty, up to but without `top`. */
export function removeEmptyParents(top: string, path: string): void {
  try {
    for (let folder = dirname(path); folder !== top; folder = dirname(folder)) rmdirSync(folder)
  } catch {
    // This one holds something.
  }
}
