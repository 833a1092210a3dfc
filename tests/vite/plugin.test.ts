import * as vite from 'vite';
import { testPlugin } from './plugin-tests.ts';

testPlugin(vite);
