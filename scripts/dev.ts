// `npm run dev`: the `preview` command, run from source, with Vite in place of the built web app.
import { createServer as createHttpServer } from 'node:http';
import { join } from 'node:path';
import prefresh from '@prefresh/vite';
import { createServer } from 'vite';
import { addPreviewCommand } from '../apps/cli/src/commands/preview.ts';
import { run } from '../apps/cli/src/run.ts';
import { markedAsServed, type WebApp } from '../apps/cli/src/server/app-files.ts';

const REPOSITORY = join(import.meta.dirname, '..');

/** Vite listens on no port. It gets what has passed the guards of the preview's server. */
async function appUnderVite(): Promise<WebApp> {
  const sockets = createHttpServer();
  const vite = await createServer({
    root: join(REPOSITORY, 'apps/preview'),
    plugins: [await prefresh(), { name: 'served-mark', transformIndexHtml: markedAsServed }],
    oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
    // Vite's scan does not follow workers, and it reloads the page for each library that it finds late.
    optimizeDeps: { entries: ['index.html', 'src/worker/main.ts'] },
    server: { middlewareMode: true, hmr: { server: sockets }, cors: false },
    clearScreen: false,
  });
  return {
    serve: vite.middlewares,
    upgrade: (request, socket, head) => void sockets.emit('upgrade', request, socket, head),
  };
}

// npm runs scripts in the repository, but paths are meant from where they were typed.
process.chdir(process.env.INIT_CWD ?? '.');

const files = { examples: join(REPOSITORY, 'fixtures'), openApp: appUnderVite };
await run(['preview', ...process.argv.slice(2)], [(program) => addPreviewCommand(program, files)]);
// Vite's watcher would keep a command that failed alive.
if (process.exitCode) process.exit();
