import { parentPort } from 'node:worker_threads';
import { checkFile } from './check-file.ts';

parentPort?.on('message', (file: string) => parentPort?.postMessage(checkFile(file)));
