import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { nearest } from '@samm/core/diagnostics/suggest.ts'
import { namesInOptions } from '@samm/core/emit/aspect-names.ts'
import type { Library } from '@samm/core/load/library.ts'
import { chosenFor, listPathRules, matchesPath } from '@samm/core/validate/rule-settings.ts'
import { warnOfMissingModels } from '../missing-models.ts'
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

/** With other models than the file's, what it names is not expected to be there. */
const hasOtherModels = ({ config, models }: Settings): boolean =>
  models.join() !== listOf(config?.options.models ?? DEFAULT_MODELS).join()

/** Places a warning at an option of the configuration file, unless the option was given inline. */
function atOption(
  warning: Diagnostic,
  option: string,
  settings: Settings,
  isIn: (options: Options) => boolean,
): Diagnostic[] {
  const { config } = settings
  if (!config || !isIn(config.options)) return [warning]
  if (hasOtherModels(settings)) return []
  return [{ ...warning, path: config.path, ...locateOption(config.path, config.text, option) }]
}

function warnOfPatterns(project: Project): Diagnostic[] {
  return findUnmatched(project).flatMap((pattern) => {
    const { option, text } = pattern
    const warning = diagnostic('unmatched-pattern', { option, pattern: text })
    return atOption(warning, option, project.settings, (options) => hasPattern(options, pattern))
  })
}

function warnOfNamedAspects({ library, settings }: Project): Diagnostic[] {
  return [...settings.emitters].flatMap(([emitter, { definition, options }]) => {
    const names = definition.namedAspects?.(options) ?? []
    if (!names.length) return []
    const known = library.aspects().flatMap(({ urn }) => namesInOptions(urn))
    const unknown = names.filter((name) => !known.includes(name))
    return unknown.flatMap((name) => {
      const [suggestion] = nearest(name, known)
      const warning = diagnostic('unmatched-aspect', { emitter, name, suggestion })
      return atOption(warning, 'emit', settings, ({ emit = {} }) => emitter in emit)
    })
  })
}

/** What is doubtful in the options: a guessed encoding, or a name for something that is missing. */
export function warnOfOptions(project: Project): Diagnostic[] {
  const { settings, library } = project
  const warnings = [...(settings.config?.warnings ?? []), ...warnOfMissingModels(settings)]
  // Where no model is found at all, that is the fault to report.
  if (library.files.length)
    warnings.push(...warnOfPatterns(project), ...warnOfNamedAspects(project))
  return applyRules(warnings, settings)
}
