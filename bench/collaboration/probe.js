// Loaded into the server under measurement. It tells the process's memory and processor time, on a local socket.
import { createServer } from 'node:net';
import { isMainThread } from 'node:worker_threads';

const address = process.env.BENCH_PROBE;
delete process.env.BENCH_PROBE;
if (address && isMainThread) {
  createServer((socket) => {
    const { user, system } = process.cpuUsage();
    const { rss, heapUsed } = process.memoryUsage();
    socket.end(JSON.stringify({ rss, heapUsed, cpuMs: (user + system) / 1000 }));
  })
    .listen(address)
    .unref();
}
