import { runAction } from './action/main.js'

// The Action and the bot do not import each other, so this file joins them. The bot's code is
// loaded only for a run of the bot.
void runAction(process.env, async () => (await import('./bot/bot.js')).runBot)
