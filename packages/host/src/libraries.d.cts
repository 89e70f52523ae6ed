import type * as CodeFrame from '@babel/code-frame'
import type * as Regexpp from '@eslint-community/regexpp'
import type { DataFactory } from '@rdfjs/types'
import type picomatch from 'picomatch'

/** `start` and `end` are columns. */
export interface N3Token {
  type: string
  value: string
  prefix: string
  line: number
  endLine?: number
  start: number
  end: number
}

export function loadN3Lexer(): new (options: object) => { tokenize(text: string): N3Token[] }
export function loadDataFactory(): DataFactory
export function loadCodeFrame(): typeof CodeFrame
export function loadPicomatch(): typeof picomatch
export function loadRegexpp(): typeof Regexpp

/** IANA's language subtags in lower case, by their type. */
export function loadSubtags(): Readonly<Record<string, Readonly<Record<string, number>>>>
