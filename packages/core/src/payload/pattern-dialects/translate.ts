import { readFlatClass, readNestedClass } from './classes.ts'
import { PatternParser } from './parser.ts'
import { PatternPrinter } from './printer.ts'
import { Scanner } from './scanner.ts'
import { isLegalJavaScript, malformed, PatternError, type CharacterSet } from './syntax.ts'

export interface Translation {
  /** JavaScript for the flag `u`. */
  readonly source: string
  /** It has capturing groups that the model's pattern has not, so their numbers differ. */
  readonly addsGroups: boolean
  /** Something in the model's pattern that neither XPath nor Java would read. */
  readonly javaScriptOnly?: string
}

/** Translates a pattern from XPath's or Java's dialect. Where the two disagree, XPath's wins. */
export function translatePattern(text: string): Translation | PatternError {
  const nested = tryTranslation(text, readNestedClass)
  if (!(nested instanceof PatternError) || !nested.isMalformed) return nested
  // A class such as `[[(]` is complete only as JavaScript reads it.
  return tryTranslation(text, readFlatClass)
}

function tryTranslation(
  text: string,
  readClass: (scanner: Scanner) => CharacterSet,
): Translation | PatternError {
  const scanner = new Scanner(text)
  const printer = new PatternPrinter()
  try {
    const source = printer.print(new PatternParser(scanner, readClass).parse())
    if (!isLegalJavaScript(source, 'u'))
      return malformed('a group has an invalid name, or it is too large')
    return { source, addsGroups: printer.addsGroups, javaScriptOnly: scanner.javaScriptOnly }
  } catch (error) {
    if (error instanceof PatternError) return error
    throw error
  }
}
