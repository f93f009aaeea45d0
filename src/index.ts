import { runAction } from './action/main.js'

// Front doors do not import each other, so they meet here. Only a bot run loads the bot.
void runAction(process.env, async () => (await import('./bot/bot.js')).runBot)
