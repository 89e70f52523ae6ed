export const isTurtlePath = (path: string): boolean => /\.ttl$/i.test(path)

/** Dot files are the backups and locks of editors, and macOS's `._` companions. */
export const isSkippedName = (name: string): boolean =>
  name.startsWith('.') || name === 'node_modules' || name === '__MACOSX'

export const isHttpUrl = (location: string): boolean => /^https?:\/\//i.test(location)
