// Loaded into the measured server with --import. Each message is answered with how the server has fared since the last.
import { monitorEventLoopDelay } from 'node:perf_hooks';

const delays = monitorEventLoopDelay({ resolution: 10 });
delays.enable();
let cpu = process.cpuUsage();

process.on('message', ({ collect }) => {
  const { user, system } = process.cpuUsage(cpu);
  const reading = {
    cpuMs: (user + system) / 1000,
    stallMs: delays.max / 1e6,
    residentMb: process.memoryUsage.rss() / 1e6,
  };
  if (collect) globalThis.gc();
  process.send({ ...reading, liveMb: collect && process.memoryUsage().heapUsed / 1e6 });
  cpu = process.cpuUsage();
  delays.reset();
});
process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
