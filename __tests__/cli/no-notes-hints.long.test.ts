import { expect } from '@jest/globals'
import { useWorld, world } from '../rig/setup.js'
import { GNOTES_COMMAND, onTerminal, terminalTest } from '../rig/terminal.js'

useWorld()

const READS = ['list', 'list HEAD', 'blame', 'show', 'show --latest', 'show --check QA']

for (const command of READS) {
  terminalTest()(`${command} tells a person that the clone has fetched no notes`, async () => {
    const screen = async () => (await onTerminal(world, `${GNOTES_COMMAND} ${command}`)).screen
    expect(await screen()).toMatch(/gnotes fetch --all.*gnotes setup.*\n$/)
    expect((await world.gnotes(command.split(' '))).stderr).not.toContain('gnotes fetch')
    world.work.appendNote(world.head, 'x', 'ci')
    expect(await screen()).toContain('--ref <name> shows those of other refs, such as ci.')
    world.work.appendNote(world.commits[0], 'x')
    expect(await screen()).not.toContain('hint')
  })
}
