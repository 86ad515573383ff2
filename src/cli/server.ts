import { createReadStream } from 'node:fs';
import { createServer, type Server } from 'node:http';
import sirv from 'sirv';

/** Serves the built app and, at /opened-file, the one file that the user named. */
export function createAppServer(appFolder: string, file: string | undefined): Server {
  const serveApp = sirv(appFolder, { etag: true });
  return createServer((request, response) => {
    const refuse = (status: number) => void response.writeHead(status).end();
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    // A web page can point a name of its own at 127.0.0.1; the Host header gives it away.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '')) return refuse(403);
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405);
    if (request.url !== '/opened-file' || !file) return serveApp(request, response, () => refuse(404));
    const stream = createReadStream(file);
    stream.on('error', () => (response.headersSent ? response.destroy() : refuse(404)));
    stream.on('open', () =>
      stream.pipe(response.writeHead(200, { 'Content-Type': 'application/octet-stream', 'Cache-Control': 'no-store' })),
    );
    response.on('close', () => stream.destroy());
  });
}
