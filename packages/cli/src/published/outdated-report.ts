import type { AspectVerdict, AvailableVersion, OutdatedModel } from '@samm/published/outdated.ts'
import { WHOM } from '../diff-report.ts'

function describeVerdict(verdict: AspectVerdict): string {
  const { aspect } = verdict
  if ('problem' in verdict)
    return verdict.problem === 'gone' ? `${aspect} is gone` : `${aspect} has errors on one side`
  if (verdict.neededStep === 'none') return `${aspect} has no change`
  return `${aspect} breaks ${WHOM[verdict.breaks]} (${verdict.neededStep})`
}

const withStatus = (version: string, status?: string): string =>
  status ? `${version} (${status})` : version

function describeVersion({ version, status, verdicts }: AvailableVersion, note = ''): string {
  const details = [note, ...verdicts.map(describeVerdict)].filter(Boolean)
  return `  ${withStatus(version, status)}: ${details.join(', ') || 'no Aspect to compare'}`
}

export function describeOutdated(model: OutdatedModel): string[] {
  const { namespace, version, status, source, changed, gone, newer } = model
  const lines = [`${namespace}@${withStatus(version, status)} from ${source}`]
  if (gone) lines.push(`  ${version}: the source no longer has it`)
  if (changed) {
    const note = changed.filesChanged ? 'its files have changed' : 'its status has changed'
    lines.push(describeVersion(changed, note))
  }
  return [...lines, ...newer.map((each) => describeVersion(each))]
}
