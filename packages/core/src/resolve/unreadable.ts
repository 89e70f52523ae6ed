import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'it is not a folder',
  ELOOP: 'its symbolic links run in a circle',
}

/** The diagnostic for what was thrown while a file, folder or stream was read. */
export function unreadableSource(path: string, error: unknown): Diagnostic {
  const { code = '', message = String(error) } = (error ?? {}) as {
    code?: string
    message?: string
  }
  const reason = REASONS[code] ?? message
  return diagnostic('unreadable-source', { source: path, reason }, { path })
}
