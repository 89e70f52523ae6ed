import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Library } from '@samm/core/load/library.ts'
import { chosenFor, listPathRules, matchesPath } from '@samm/core/validate/rule-settings.ts'
import type { Options } from '../options.ts'
import type { Project } from '../project.ts'
import { nameFromPath } from '../selection.ts'
import type { AspectName } from '../specifier.ts'
import { locateOption } from './locations.ts'
import { DEFAULT_MODELS, listOf, type Settings } from './settings.ts'

/** Lets the option `rules` turn warnings off, or into errors. */
export function applyRules(diagnostics: readonly Diagnostic[], settings: Settings): Diagnostic[] {
  return diagnostics.flatMap((each) => {
    if (each.severity === 'error') return each
    const severity = chosenFor(each, settings) ?? 'warning'
    return severity === 'off' ? [] : { ...each, severity }
  })
}

/** The paths come first, since they need no parsing. */
function* listCandidates(library: Library): Generator<{ aspect: AspectName; path: string }> {
  for (const { path } of library.files) yield { aspect: nameFromPath(path), path }
  for (const { urn, file } of library.aspects()) yield { aspect: urn, path: file.path }
}

interface Pattern {
  readonly option: 'include' | 'exclude' | 'rules'
  readonly text: string
}

function findUnmatched({ library, selection, settings }: Project): Pattern[] {
  const ofRules = listPathRules(settings.rules)
    .filter(([text]) => !library.files.some(({ path }) => matchesPath(text, path, settings.root)))
    .map(([text]) => ({ option: 'rules', text }) as const)
  return [...selection.findUnmatched(listCandidates(library)), ...ofRules]
}

const hasPattern = (options: Options, { option, text }: Pattern): boolean =>
  option === 'rules' ? text in (options.rules ?? {}) : listOf(options[option]).includes(text)

function warnOfPatterns(project: Project): Diagnostic[] {
  const { config, models } = project.settings
  // With other models than the file's, its patterns are not expected to match.
  const hasOtherModels = models.join() !== listOf(config?.options.models ?? DEFAULT_MODELS).join()
  return findUnmatched(project).flatMap((pattern) => {
    const { option, text } = pattern
    const data = { option, pattern: text }
    const isFromFile = config && hasPattern(config.options, pattern)
    if (!isFromFile) return diagnostic('unmatched-pattern', data)
    if (hasOtherModels) return []
    const location = locateOption(config.path, config.text, option)
    return diagnostic('unmatched-pattern', data, { path: config.path, ...location })
  })
}

/** What is doubtful in the options: a guessed encoding, or a pattern that matches nothing. */
export function warnOfOptions(project: Project): Diagnostic[] {
  const { settings, library } = project
  // Where no model is found at all, that is the fault to report.
  const ofPatterns = library.files.length ? warnOfPatterns(project) : []
  return applyRules([...(settings.config?.warnings ?? []), ...ofPatterns], settings)
}
