import { hasCode } from '../base/errors.js'
import { runBot, type Bot } from './bot-command.js'
import { failuresOfDenial, NOT_WRITTEN } from './denial.js'
import type { Command } from './input-table.js'
import type { Run } from './run.js'
import type { StepResult } from './step-result.js'
import { NothingToDo } from './targets.js'
import { runCopy, runRemove, runWrite } from './write-commands.js'

/** Most steps write a note, so the other commands are imported only when they run. */
const COMMANDS: Record<Exclude<Command, 'bot'>, (run: Run) => Promise<StepResult>> = {
  append: runWrite,
  add: runWrite,
  copy: runCopy,
  remove: runRemove,
  show: async (run) => (await import('./show-command.js')).runShow(run),
  list: async (run) => (await import('./read-commands.js')).runList(run),
  log: async (run) => (await import('./read-commands.js')).runLog(run),
  merge: async (run) => (await import('./ref-commands.js')).runMerge(run),
  fetch: async (run) => (await import('./ref-commands.js')).runExchange(run),
  sync: async (run) => (await import('./ref-commands.js')).runExchange(run),
  carry: async (run) => (await import('./carry-command.js')).runCarry(run),
  prune: async (run) => (await import('./ref-commands.js')).runPrune(run),
  track: async (run) => (await import('./metrics-commands.js')).runTrackOrCompare(run),
  compare: async (run) => (await import('./metrics-commands.js')).runTrackOrCompare(run),
  report: async (run) => (await import('./report-command.js')).runReport(run),
}

/**
 * Runs the step's command. Three errors are caught and returned as a `StepResult`, so that the
 * outputs and the job summary are still written: an event that has no commit, a merge conflict, and
 * a push that the server denies.
 */
export async function runCommand(run: Run, loadBot: () => Promise<Bot>): Promise<StepResult> {
  const { inputs, event, log, targets } = run
  try {
    return await (inputs.command === 'bot'
      ? runBot(run, await loadBot())
      : COMMANDS[inputs.command](run))
  } catch (error) {
    if (error instanceof NothingToDo) {
      log.notice(`Nothing was done: ${error.message}. Set "object" to name one.`)
      return { headline: 'Skipped: this event has no commit.', refs: targets.refPatterns() }
    }
    if (
      hasCode(error, 'conflict') &&
      error instanceof (await import('../commands/merge.js')).ConflictError
    ) {
      log.fail(error.message)
      return {
        headline: 'Nothing was merged, as both sides changed these notes.',
        refs: targets.refPatterns(),
        conflicts: error.conflicts,
      }
    }
    if (!hasCode(error, 'denied')) throw error
    return {
      headline: NOT_WRITTEN,
      refs: targets.refPatterns(),
      failures: failuresOfDenial(error, inputs.onDenied, event, log),
    }
  }
}
