import { describe, expect, test } from '@jest/globals'
import { commentEvent, commentFromDist, signed } from '../../rig/comments.js'
import { PullBranch } from '../../rig/pull-branch.js'
import { hasReleases, RELEASES, writeRelease } from '../../rig/releases.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

const withHistory = hasReleases ? describe : describe.skip

withHistory.each(Object.keys(RELEASES))(
  "with the %s release's commits (needs the whole git history)",
  (release) => {
    const older = (inputs, options) =>
      world.succeed(
        { 'commit-message': 'From an older release', ...inputs },
        { ...options, script: writeRelease(release, world.folder).action },
      )

    test('its entries are undone, gathered and carried once', async () => {
      const branch = new PullBranch((inputs, options) => world.succeed(inputs, options))
      await older({ command: 'bot' }, commentEvent('/note Dropped\n\nwith its commit'))
      await older({ command: 'bot' }, commentEvent('/note Typo', { id: 2 }))
      await commentFromDist('/note --undo', {}, { id: 3 })
      branch.squashLocally()
      await older({ command: 'bot' }, commentEvent('/note On the head', { id: 4 }))
      const [squash] = branch.merge('squash')
      await branch.carry({}, older)
      expect(world.origin.note(squash)).toBe(signed('On the head', 4))
      await branch.catchUp()
      expect(world.origin.note(squash)).toBe(
        `${signed('Dropped\n\nwith its commit')}\n${signed('On the head', 4)}`,
      )
    })
  },
)
