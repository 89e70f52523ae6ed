import jsTokens from 'js-tokens'

/** What the text of a module shows of the things that it depends on. */
export interface Scan {
  readonly imports: readonly { readonly specifier: string; readonly isRequire: boolean }[]
  /** The names in `process.env.NAME`. */
  readonly variables: readonly string[]
  /** It reads files, runs programs, or takes a module or a variable by a computed name. */
  readonly readsMore: boolean
}

const READING =
  /^(?:(?:readFile|readdir|glob|exec(?=Sync)|execFile|spawn)(?:Sync)?|createReadStream|fetch)$/

const isString = (token = ''): boolean => /^["']|^`.*`$/.test(token)

/** Without comments and white space. A template is one token, so imports in it do not count. */
function tokenize(text: string): string[] {
  const tokens: string[] = []
  for (const { type, value } of jsTokens(text)) {
    if (!/Comment$|^WhiteSpace$|^LineTerminator/.test(type)) tokens.push(value)
  }
  return tokens
}

/** Reads JavaScript or TypeScript without running it, so that it also works on a broken file. */
export function scanModule(text: string): Scan {
  const tokens = tokenize(text)
  const imports: Scan['imports'][number][] = []
  const variables: string[] = []
  let readsMore = false
  let isTypeOnly = false

  for (const [position, token] of tokens.entries()) {
    const [next = '', second = '', third = '', fourth = ''] = tokens.slice(
      position + 1,
      position + 5,
    )
    if (READING.test(token)) readsMore = true
    if (token === 'process' && second === 'env') {
      if (third === '.') variables.push(fourth)
      else readsMore = true
    }
    // What follows is a keyword only where it is no member, as `from` is in `Array.from`.
    if (tokens[position - 1] === '.') continue
    if (token === 'import' || token === 'export') isTypeOnly = next === 'type' && second !== 'from'

    if ((token === 'import' || token === 'from') && isString(next) && !isTypeOnly) {
      imports.push({ specifier: next.slice(1, -1), isRequire: false })
    } else if ((token === 'import' || token === 'require') && next === '(') {
      const isFixed = isString(second) && (third === ')' || third === ',')
      if (isFixed) imports.push({ specifier: second.slice(1, -1), isRequire: token === 'require' })
      else readsMore = true
    }
  }
  return { imports, variables, readsMore }
}
