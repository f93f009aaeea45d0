import { prepareOutputFile } from '../commands/files.js'
import { ConflictError } from '../commands/merge.js'
import { Git, type Environment } from '../git/git.js'
import { explainUnusableGit } from '../git/version.js'
import { readEvent } from '../github/event.js'
import { hasCode, messageOf, NotesError } from '../notes/errors.js'
import { textOf } from '../notes/text.js'
import { Deadline } from '../store/clock.js'
import { runnerGit } from './checkout.js'
import { failuresOfDenial, NOT_WRITTEN } from './denial.js'
import { readInputs, type Command } from './inputs.js'
import { Log } from './log.js'
import { fileContent, setOutputs } from './outputs.js'
import type { Report } from './report.js'
import { openRun, type Run } from './run.js'
import { writeSummary } from './summary.js'
import { NothingToDo } from './targets.js'
import { refuseTokensInInputs, secretsOf } from './tokens.js'
import { runBot, runCopy, runRemove, runWrite, type Bot } from './write-commands.js'

const MAX_LOGGED_LINES = 200
const MAX_LOGGED_NOTE_BYTES = 16_384

/** A write is the everyday step, so it loads nothing of the other commands. */
const COMMANDS: Record<Exclude<Command, 'bot'>, (run: Run) => Promise<Report>> = {
  append: runWrite,
  add: runWrite,
  copy: runCopy,
  remove: runRemove,
  show: async (run) => (await import('./read-commands.js')).runShow(run),
  list: async (run) => (await import('./read-commands.js')).runList(run),
  log: async (run) => (await import('./read-commands.js')).runLog(run),
  merge: async (run) => (await import('./ref-commands.js')).runMerge(run),
  fetch: async (run) => (await import('./ref-commands.js')).runExchange(run),
  sync: async (run) => (await import('./ref-commands.js')).runExchange(run),
  carry: async (run) => (await import('./ref-commands.js')).runCarry(run),
  prune: async (run) => (await import('./ref-commands.js')).runPrune(run),
  track: async (run) => (await import('./metrics-commands.js')).runMetrics(run),
  compare: async (run) => (await import('./metrics-commands.js')).runMetrics(run),
  report: async (run) => (await import('./report-command.js')).runReport(run),
}

/** Reads the inputs, runs the command, and reports in the outputs, the log and the job summary. */
export async function runAction(env: Environment, loadBot: () => Promise<Bot>): Promise<void> {
  const log = new Log(secretsOf(env))
  // A log that nobody reads any more is no reason to stop halfway.
  process.stdout.on('error', () => undefined)
  let deadline: Deadline | undefined
  let run: Run | undefined
  try {
    refuseTokensInInputs(env)
    const inputs = readInputs()
    const workspace = env.GITHUB_WORKSPACE || process.cwd()
    const writeOutputFile =
      inputs.outputFile === undefined ? undefined : prepareOutputFile(workspace, inputs.outputFile)
    deadline = new Deadline(inputs.timeout)
    const git = runnerGit(env, deadline.signal)
    run = await openRun({ env, inputs, event: readEvent(env), workspace, log, deadline }, git)

    const report = await runCommand(run, loadBot)
    logReport(report, run)
    // A step that fails is run again, so nothing may fail it once its note has landed.
    const onProblem = report.changed ? log.warn : log.fail
    await attempt(onProblem, async () => {
      const content = writeOutputFile && fileContent(report)
      if (content) await writeOutputFile(content)
    })
    await attempt(onProblem, () => {
      setOutputs(report, log, { hasOutputFile: writeOutputFile !== undefined })
    })
    if (env.GITHUB_STEP_SUMMARY) await writeSummary(report, run.projectUrl, log)
    report.failures?.forEach(log.fail)
  } catch (error) {
    await attempt(log.warn, () => {
      setOutputs({ headline: '' }, log, { hasOutputFile: false })
    })
    log.fail(await explain(error, env))
  } finally {
    await run?.close()
    deadline?.dispose()
  }
}

async function attempt(onProblem: (message: string) => void, step: () => unknown): Promise<void> {
  try {
    await step()
  } catch (error) {
    onProblem(messageOf(error))
  }
}

/** Some endings are no crash, and still have something to report. */
async function runCommand(run: Run, loadBot: () => Promise<Bot>): Promise<Report> {
  const { inputs, log } = run
  try {
    return await (inputs.command === 'bot'
      ? runBot(run, await loadBot())
      : COMMANDS[inputs.command](run))
  } catch (error) {
    const refs =
      error instanceof NothingToDo || hasCode(error, 'denied', 'conflict')
        ? run.targets.refPatterns()
        : []
    if (error instanceof NothingToDo) {
      log.notice(`Nothing was done: ${error.message}. Set "object" to name one.`)
      return { headline: 'Skipped: this event has no commit.', refs }
    }
    if (error instanceof ConflictError) {
      log.fail(error.message)
      return {
        headline: 'Nothing was merged, as both sides changed these notes.',
        refs,
        conflicts: error.conflicts,
      }
    }
    if (!hasCode(error, 'denied')) throw error
    return { headline: NOT_WRITTEN, refs, failures: failuresOfDenial(error, run) }
  }
}

function logReport({ headline, details = [], notes = [] }: Report, { log, inputs }: Run): void {
  const lines = [headline, ...details.slice(0, MAX_LOGGED_LINES)]
  if (details.length > MAX_LOGGED_LINES)
    lines.push(`And ${details.length - MAX_LOGGED_LINES} more.`)
  const note = inputs.command === 'show' ? notes[0]?.content : undefined
  const text = note && note.length <= MAX_LOGGED_NOTE_BYTES ? textOf(note) : undefined
  log.info([...lines, ...(text ? [text.trimEnd()] : [])].join('\n'))
}

async function explain(error: unknown, env: Environment): Promise<string> {
  if (!(error instanceof NotesError))
    return (error instanceof Error && error.stack) || messageOf(error)
  const mayBeGit = hasCode(error, 'git', 'remote', 'denied', 'unreadable')
  return ((mayBeGit && (await explainUnusableGit(new Git({ env })))) || error).message
}
