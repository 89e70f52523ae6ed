export interface ProgramCall {
  readonly program: string
  readonly args: readonly string[]
}

/** Splits at spaces outside of quotes. A backslash is no escape, since paths on Windows have it. */
function splitWords(command: string): string[] {
  const words = command.match(/(?:"[^"]*"|(?<!\S)'[^']*'|\S)+/g) ?? []
  return words.map((word) => word.replace(/"([^"]*)"|^'([^']*)'/g, '$1$2'))
}

/**
 * A program's path may hold spaces without quotes: the longest start that names a file is taken.
 */
function splitCommand(command: string, isFile: (path: string) => boolean): string[] {
  const ends = [...command.matchAll(/\s+|$/g)].map(({ index }) => index)
  const end = ends.findLast((index) => isFile(command.slice(0, index)))
  if (end === undefined) return splitWords(command)
  return [command.slice(0, end), ...splitWords(command.slice(end))]
}

/** As in ESMF, the URN takes the place of the word `URN`, or else comes last. */
export function parseResolverCall(
  command: string,
  urn: string,
  isFile: (path: string) => boolean,
): ProgramCall {
  const [program = '', ...given] = splitCommand(command.trim(), isFile)
  // Not in `RETURN`, nor in the name of a file such as `URN-resolver.js`.
  const isPlaceholder = /(?<![\w.-])URN(?![\w./\\-])/
  const args = given.some((arg) => isPlaceholder.test(arg))
    ? given.map((arg) => arg.replace(isPlaceholder, () => urn))
    : [...given, urn]
  if (/\.jar$/i.test(program)) return { program: 'java', args: ['-jar', program, ...args] }
  // Without a folder, `resolver.sh` would be looked for on the PATH alone.
  const isBareFile = /^[^/\\]*\.[^/\\]*$/.test(program) && isFile(program)
  return { program: isBareFile ? `./${program}` : program, args }
}
