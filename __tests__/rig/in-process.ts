import { expect } from '@jest/globals'
import { runCommand } from '../../src/action/commands.js'
import { readInputs } from '../../src/action/inputs.js'
import { fileContent, outputsOf } from '../../src/action/outputs.js'
import { notesMarkup } from '../../src/action/summary.js'
import { Targets } from '../../src/action/targets.js'
import { refuseTokensInInputs } from '../../src/action/tokens.js'
import { NotesError } from '../../src/base/errors.js'
import { prepareOutputFile } from '../../src/base/files.js'
import { runBot } from '../../src/bot/bot.js'
import { firstPushIn } from '../../src/github/event.js'
import { eventFrom } from '../../src/github/read-event.js'
import { MAX_SUMMARY_BYTES } from '../../src/render/markup.js'
import { commitMaker } from '../../src/store/authoring.js'
import { LocalStore } from '../../src/store/local-store.js'
import { Revisions } from '../../src/store/revisions/revisions.js'
import { apiClient } from './api-client.js'
import { withLocalStore } from './engine.js'
import { WRITE_TOKEN } from './git-server.js'
import { isLongSet } from './sets.js'
import { world } from './setup.js'
import { InstantClock } from './virtual-time.js'

// The Action's commands in this process, straight on the server's repository: with real git and the
// stand-in for the API, without the bundle, the transport and any waiting. For tables of rules.

function variablesOf(inputs: object) {
  return Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, `${value}`])
}

export function inputsFrom(values: object, warn: (message: string) => void = () => undefined) {
  const variables = variablesOf(values)
  for (const [name, value] of variables) process.env[name] = value
  try {
    return readInputs(warn)
  } finally {
    for (const [name] of variables) delete process.env[name]
  }
}

/**
 * The long set runs every row from dist/. A row with a clock of its own cannot, and a sampled file
 * has too many cases, so it chooses its own for dist/. FROM_DIST=1 asks for dist/ in either set.
 */
function runsFromDist({ clock }: { clock?: unknown }): boolean {
  const isSampled = expect.getState().testPath?.includes('.sampled.')
  return !clock && (process.env.FROM_DIST === '1' || (isLongSet && !isSampled))
}

/** Takes and gives what `world.action` does. */
export async function runHere(inputs: object, options = {}) {
  if (runsFromDist(options)) return world.action(inputs, options)
  const said = { info: [], notice: [], warn: [], fail: [] }
  const log = Object.fromEntries(
    Object.entries(said).map(([level, lines]) => [level, (line) => void lines.push(line)]),
  )
  const result = await withLocalStore(world.origin, async (store) => {
    const env = {
      ...Object.fromEntries(variablesOf({ token: WRITE_TOKEN, ...inputs })),
      ...options.env,
    }
    refuseTokensInInputs(env)
    const run = runOn(store, inputsFrom(inputs, log.warn), log, { ...options, env })
    const done = await runCommand(run, async () => runBot)
    const { outputFile } = run.inputs
    if (outputFile) await prepareOutputFile(world.workspace, outputFile)(fileContent(done))
    return done
  }).catch((error) => {
    if (!(error instanceof NotesError)) throw error
    return { headline: '', failures: [error.message] }
  })
  const errors = [...said.fail, ...(result.failures ?? [])]
  return {
    code: errors.length > 0 ? 1 : 0,
    outputs: outputsOf(result),
    stdout: [...said.info, result.headline, ...(result.details ?? [])].join('\n'),
    summary: result.markup ?? notesMarkup(result, world.url, MAX_SUMMARY_BYTES),
    errors: errors.join('\n'),
    warnings: said.warn.join('\n'),
    notices: said.notice.join('\n'),
  }
}

/** As `runHere`, for a run that has to succeed. */
export async function succeedHere(inputs: object, options = {}) {
  const run = await runHere(inputs, options)
  if (run.code !== 0) throw new Error(`The command failed:\n${run.errors}`)
  return run
}

function runOn(
  store: LocalStore,
  inputs,
  log,
  {
    eventName = 'push',
    event: payload = {},
    sha = world.head,
    env = {},
    clock = new InstantClock(inputs.timeout * 1000),
  },
) {
  const { repository, objects } = store
  const { config, git } = repository
  const event = eventFrom({
    name: eventName,
    payload,
    sha,
    ref: env.GITHUB_REF,
    repository: 'octo/app',
  })
  const revisions = new Revisions({
    checkout: repository,
    remotes: [],
    firstPush: firstPushIn(event),
  })
  const api = apiClient(clock)
  const tipOf = async (ref: string) => (await repository.resolve([ref]))[0]
  const project = {
    objects,
    git,
    list: (names) => store.list(names),
    tipOf,
    objectFormat: async () => objects.format,
  }
  return {
    env: { ...world.env, GITHUB_REPOSITORY: 'octo/app', GITHUB_EVENT_NAME: eventName, ...env },
    inputs,
    event,
    workspace: world.workspace,
    log,
    deadline: clock,
    config,
    revisions,
    api,
    targets: new Targets({ inputs, env, config, event, revisions, api, project, warn: log.warn }),
    store: Object.assign(store, {
      withAuthoring: (authoring) => withChangeIds(new LocalStore(repository, authoring)),
    }),
    storeUrl: world.url,
    project,
    projectUrl: world.url,
  }
}

/** A write to a remote names its change in its commit, and the bot finds its earlier runs by that. */
function withChangeIds(store: LocalStore) {
  const update = store.update.bind(store)
  return Object.assign(store, {
    update: (job) =>
      update({
        ...job,
        plan: (draft) =>
          job.plan({ ...draft, commit: commitMaker(store.objects, store.authoring, job.id) }),
      }),
  })
}
