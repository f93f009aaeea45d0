import { Deadline } from '../base/clock.js'
import { hasCode, messageOf, NotesError } from '../base/errors.js'
import { prepareOutputFile, type Chunks } from '../base/files.js'
import { Git, isDiskFull, UNWRITABLE, type Environment } from '../git/git.js'
import { explainUnusableGit } from '../git/version.js'
import { readEvent } from '../github/read-event.js'
import { textOf } from '../notes/text.js'
import { type Bot } from './bot-command.js'
import { runnerGit } from './checkout.js'
import { runCommand } from './commands.js'
import { readInputs } from './inputs.js'
import { Log } from './log.js'
import { fileContent, setOutputs } from './outputs.js'
import { openRun, type Run } from './run.js'
import { withCommentEntries } from './showing/entries.js'
import type { StepResult } from './step-result.js'
import { writeSummary } from './summary.js'
import { refuseTokensInInputs, secretsOf } from './tokens.js'

const MAX_LOGGED_LINES = 200
const MAX_LOGGED_NOTE_BYTES = 16_384

/** Reads the inputs, runs the command, and reports in the outputs, the log and the job summary. */
export async function runAction(env: Environment, loadBot: () => Promise<Bot>): Promise<void> {
  const log = new Log(secretsOf(env))
  // Ignore errors on stdout, such as a closed pipe, so that the step still finishes its work.
  process.stdout.on('error', () => undefined)
  let deadline: Deadline | undefined
  let run: Run | undefined
  try {
    refuseTokensInInputs(env)
    const inputs = readInputs(log.warn)
    const workspace = env.GITHUB_WORKSPACE || process.cwd()
    const writeOutputFile =
      inputs.outputFile === undefined ? undefined : prepareOutputFile(workspace, inputs.outputFile)
    deadline = new Deadline(inputs.timeout)
    const git = runnerGit(env, deadline.signal)
    run = await openRun({ env, inputs, event: readEvent(env), workspace, log, deadline }, git)

    const result = await runCommand(run, loadBot)
    await tellResult(result, run, writeOutputFile)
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

async function tellResult(
  result: StepResult,
  run: Run,
  writeOutputFile: ((content: Chunks) => Promise<void>) | undefined,
): Promise<void> {
  const { env, log } = run
  logResult(result, run)
  // Once the note is pushed, a failure to report it is only a warning. The user would re-run a
  // failed step, and so write the note twice.
  const onProblem = result.changed ? log.warn : log.fail
  await attempt(onProblem, async () => {
    const content = writeOutputFile && fileContent(result)
    if (content) await writeOutputFile(content)
  })
  await attempt(onProblem, () => {
    setOutputs(result, log, { hasOutputFile: writeOutputFile !== undefined })
  })
  if (env.GITHUB_STEP_SUMMARY) {
    await attempt(log.warn, async () => {
      const notes = await withCommentEntries(result.notes ?? [], run)
      await writeSummary({ ...result, notes }, run.projectUrl, log)
    })
  }
  result.failures?.forEach(log.fail)
}

async function attempt(onProblem: (message: string) => void, step: () => unknown): Promise<void> {
  try {
    await step()
  } catch (error) {
    onProblem(messageOf(error))
  }
}

function logResult({ headline, details = [], notes = [] }: StepResult, { log, inputs }: Run): void {
  const lines = [headline, ...details.slice(0, MAX_LOGGED_LINES)]
  if (details.length > MAX_LOGGED_LINES)
    lines.push(`And ${details.length - MAX_LOGGED_LINES} more.`)
  const note = inputs.command === 'show' ? notes[0]?.content : undefined
  const text = note && note.length <= MAX_LOGGED_NOTE_BYTES ? textOf(note) : undefined
  log.info([...lines, ...(text ? [text.trimEnd()] : [])].join('\n'))
}

async function explain(error: unknown, env: Environment): Promise<string> {
  if (isDiskFull(error)) return `${error.message}. Here, ${UNWRITABLE}`
  if (!(error instanceof NotesError))
    return (error instanceof Error && error.stack) || messageOf(error)
  const mayBeGit = hasCode(error, 'git', 'remote', 'denied', 'unreadable')
  return ((mayBeGit && (await explainUnusableGit(new Git({ env })))) || error).message
}
