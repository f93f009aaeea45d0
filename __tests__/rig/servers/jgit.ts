import { delimiter, join } from 'node:path'
import type { World } from '../world.js'
import { folderFor, rootOf, startDaemon, writeLines, type Server } from './server.js'

const jar = (name: string) => `/usr/share/java/${name}.jar`
const JETTY = ['server', 'servlet', 'security', 'http', 'io', 'util'].map(
  (part) => `jetty9-${part}`,
)
const JGIT = ['org.eclipse.jgit', 'org.eclipse.jgit.http.server', 'javaewah', 'jsch']
const CLASS_PATH = [...JGIT, ...JETTY, 'servlet-api', 'slf4j-api', 'slf4j-simple'].map(jar)

/** Java runs a source file only where its compiler is installed. */
export const JGIT_PROGRAMS = ['java', 'javac', jar('org.eclipse.jgit'), jar('jetty9-server')]

const PROGRAM = `
import org.eclipse.jetty.servlet.*;

public class Serve {
  public static void main(String[] args) throws Exception {
    var git = new org.eclipse.jgit.http.server.GitServlet();
    var root = new java.io.File(args[1]);
    git.setRepositoryResolver(new org.eclipse.jgit.transport.resolver.FileResolver<>(root, true));
    git.setReceivePackFactory((request, repo) -> new org.eclipse.jgit.transport.ReceivePack(repo));
    var address = new java.net.InetSocketAddress("127.0.0.1", Integer.parseInt(args[0]));
    var server = new org.eclipse.jetty.server.Server(address);
    new ServletContextHandler(server, "/").addServlet(new ServletHolder(git), "/*");
    server.start();
    System.out.println("Listening");
  }
}`

/** JGit's GitServlet with its default settings, open to anyone. */
export async function startJGit(world: World): Promise<Server> {
  const source = writeLines(join(folderFor(world, 'jgit'), 'Serve.java'), [PROGRAM])
  const { port, stop } = await startDaemon(world, {
    command: (port) => [
      ...['java', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-UsePerfData'],
      // Java takes the home folder, and so git's settings, from the user database.
      `-Duser.home=${world.folder}`,
      ...['-cp', CLASS_PATH.join(delimiter), source, String(port), rootOf(world)],
    ],
    ready: /^Listening$/,
  })
  return { url: `http://127.0.0.1:${port}/octo/app`, env: {}, stop }
}
