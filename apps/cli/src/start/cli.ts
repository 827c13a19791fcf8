#!/usr/bin/env node
import { loadCommand } from './load-command.ts';

await loadCommand(import.meta.url).main(process.argv.slice(2));
