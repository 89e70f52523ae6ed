import { Command } from '@commander-js/extra-typings'
import {
  printJson,
  printDiagnostics,
  printMessage,
  tally,
} from '@samm/compiler/terminal/printing.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import { runExactValidator } from '@samm/core/emit/validator/at-run-time.ts'
import { UsageError } from '../command.ts'
import { choiceFlag, defineCommand } from '../define-command.ts'
import { verifyPayloadFile, type PayloadReport } from '../payload-file.ts'
import { configFlag, modelsFlag } from '../project-flags.ts'
import { loadProject } from '../project.ts'
import { chooseValidator, isTurtleFile, loadNamedAspect } from '../verify-target.ts'

const command = new Command('sammc verify')
  .usage('<aspect> <payload.json...> [flags]')
  .description(
    'Checks JSON payloads against an Aspect, and fails if one does not fit. ' +
      'A payload "-" is standard input. The Aspect is named as in an import ' +
      '(Movement, Movement@1.0.0), by its URN, or by its Turtle file.',
  )
  .option('--input <name>', 'The payloads are the inputs of this Operation')
  .option('--output <name>', 'The payloads are the output of this Operation')
  .option('--event <name>', 'The payloads are the parameters of this Event')
  .option('--nullable', 'An optional Property may also be null. Default: the option "nullable"')
  .option('--lenient', 'Fail only where the TypeScript type would be untrue, and warn of the rest')
  .addOption(
    choiceFlag(
      '--format <format>',
      'pretty (the default, with code frames), short (one line each) or json',
      ['pretty', 'short', 'json'],
    ),
  )
  .addOption(modelsFlag)
  .addOption(configFlag)

const MOST_FRAMES = 50

const fits = ({ diagnostics }: PayloadReport): boolean => !diagnostics.some(isError)

function printFaults({ diagnostics, text }: PayloadReport, short: boolean): void {
  const shown = short ? diagnostics : diagnostics.slice(0, MOST_FRAMES)
  printDiagnostics(shown, { stream: process.stdout, short, textOf: () => text })
  const more = diagnostics.length - shown.length
  if (more)
    process.stdout.write(`And ${more} more in this payload. --format short lists them all.\n\n`)
}

function printSummary(reports: readonly PayloadReport[]): void {
  const fitting = reports.filter(fits).length
  const verb = fitting === 1 ? 'fits' : 'fit'
  const verdict = `${fitting} of ${counted(reports.length, 'payload')} ${verb}.`
  const faults = tally(reports.flatMap(({ diagnostics }) => diagnostics))
  printMessage(faults ? `${verdict} ${faults}.` : verdict)
}

export default defineCommand(command, async ([name, ...payloads], flags) => {
  const { format = 'pretty', models = [], config } = flags
  if (!name || !payloads.length) throw new UsageError('Name an Aspect and at least one payload.')
  if ([flags.input, flags.output, flags.event].filter(Boolean).length > 1)
    throw new UsageError('Give only one of --input, --output and --event.')

  const project = await loadProject({
    models: isTurtleFile(name) ? [name, ...models] : models,
    config,
    options: { cache: false },
  })
  const aspect = await loadNamedAspect(name, project)
  if (!aspect.ok) {
    const errors = aspect.diagnostics.filter(isError)
    printDiagnostics(errors, { textOf: (path) => project.library.textOf(path) })
    return 1
  }
  const nullable = flags.nullable ?? project.settings.common.nullable
  const validators = runExactValidator(aspect.value, nullable ?? false)
  const validator = chooseValidator(flags.lenient ? validators.lenient : validators, flags)

  const reports: PayloadReport[] = []
  for (const file of new Set(payloads)) {
    const report = await verifyPayloadFile(file, validator)
    if (format !== 'json') printFaults(report, format === 'short')
    // The texts of many payloads need not stay in memory.
    reports.push({ ...report, text: undefined })
  }
  const diagnostics = reports.flatMap((report) => report.diagnostics)
  if (format === 'json') {
    const files = reports.map((report) => ({ path: report.path, valid: fits(report) }))
    printJson({ files, diagnostics })
  }
  printSummary(reports)
  if (diagnostics.some(({ rule }) => rule === 'unreadable-payload')) return 2
  return reports.every(fits) ? 0 : 1
})
