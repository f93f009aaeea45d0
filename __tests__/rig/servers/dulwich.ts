import type { World } from '../world.js'
import { startDaemon, type Server } from './server.js'

/** Debian's Python, since another one on the PATH would not see Debian's modules. */
const PYTHON = '/usr/bin/python3'

export const DULWICH_PROGRAMS = [PYTHON, '/usr/lib/python3/dist-packages/dulwich']

/** `python3 -m dulwich.web` serves only at `/`, and the Action needs an owner and a name. */
const PROGRAM = `
import sys
from wsgiref.simple_server import make_server
from dulwich import repo, server, web

backend = server.DictBackend({"/octo/app": repo.Repo(sys.argv[2])})
httpd = make_server("127.0.0.1", int(sys.argv[1]), web.make_wsgi_chain(backend))
print("Listening", flush=True)
httpd.serve_forever()`

/** Dulwich's smart HTTP server, open to anyone. It answers one request at a time. */
export async function startDulwich(world: World): Promise<Server> {
  const { port, stop } = await startDaemon(world, {
    command: (port) => [PYTHON, '-c', PROGRAM, String(port), world.origin.path],
    ready: /^Listening$/,
  })
  return { url: `http://127.0.0.1:${port}/octo/app`, env: {}, stop }
}
