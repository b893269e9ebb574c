import { once } from 'node:events';
import { createServer } from 'node:http';

const HOST = '127.0.0.1';

/** Serves `html` at `/` on the loopback address: on `port` if it can be had, else on a free one. */
export async function servePage(html, port = 0) {
  const server = createServer((request, response) => {
    if (request.url.split('?')[0] !== '/') return response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': 'text/html; charset=utf-8',
      'Cache-Control': 'no-cache',
    });
    response.end(html);
  });
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    if (error.code !== 'EADDRINUSE' && error.code !== 'EACCES') throw error;
    await once(server.listen(0, HOST), 'listening');
  }
  return { server, url: `http://${HOST}:${server.address().port}/` };
}
