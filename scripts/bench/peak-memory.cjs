// Preloaded into a process, so that it ends by printing its peak resident memory in KiB.
process.on('exit', () => console.error(process.resourceUsage().maxRSS));
