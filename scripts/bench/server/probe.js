// Loaded into the measured server with --import. Each message is answered with how the server has fared since the last.
import { constants, monitorEventLoopDelay, PerformanceObserver } from 'node:perf_hooks';

const delays = monitorEventLoopDelay({ resolution: 10 });
delays.enable();
let cpu = process.cpuUsage();
let inUse = process.memoryUsage().heapUsed;
new PerformanceObserver((list) => {
  if (list.getEntries().some(({ detail }) => detail.kind === constants.NODE_PERFORMANCE_GC_MAJOR))
    inUse = process.memoryUsage().heapUsed;
}).observe({ type: 'gc' });

process.on('message', () => {
  const { user, system } = process.cpuUsage(cpu);
  process.send({
    cpuMs: (user + system) / 1000,
    stallMs: delays.max / 1e6,
    residentMb: process.memoryUsage.rss() / 1e6,
    inUseMb: inUse / 1e6,
  });
  cpu = process.cpuUsage();
  delays.reset();
});
process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
