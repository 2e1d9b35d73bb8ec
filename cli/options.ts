// Options and arguments that several commands share.
import path from 'node:path';
import { Option } from 'commander';

export function absolute(file: string): string {
  return path.resolve(file);
}

export function firmwareOption(): Option {
  return new Option('--firmware <file>', "replace the first processor's firmware").argParser(absolute);
}
