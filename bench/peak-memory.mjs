// Loaded into a command with --import, to print the most memory that it held.
process.on('exit', () => console.log(`peak kB ${process.resourceUsage().maxRSS}`));
