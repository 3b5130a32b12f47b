#!/usr/bin/env node
import module from 'node:module';

// From Node 22.8, later runs are spared compiling TypeScript and Prettier. It holds only for what is imported after it.
module.enableCompileCache?.();
const { main } = await import('../dist/command/main.js');
await main();
