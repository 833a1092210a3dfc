// Loaded on demand. Naming the one function here lets a bundler leave the rest of the library out.
export { unzipSync } from 'fflate';
