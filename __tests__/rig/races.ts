import { world } from './setup.js'

/** Stock git appends to the head's note on the server. */
export const rival = (text = 'rival') => world.origin.appendNote(world.head, text)
export const loseFirstRace = () => world.server.on('push', () => rival())
export const paragraphs = () => world.origin.note(world.head)?.trimEnd().split('\n\n') ?? []
export const queueRefs = () => world.origin.refs('refs/notes-queue')
