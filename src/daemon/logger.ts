import { pino, type DestinationStream, type Logger } from 'pino';
import { InputError } from '../config/problems.js';
import type { Clock } from '../lifecycle/time.js';

const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

function redactDeep(value: unknown, redact: (text: string) => string): unknown {
  if (typeof value === 'string') return redact(value);
  if (value instanceof Error) return redact(value.stack ?? value.message);
  if (Array.isArray(value)) return value.map((item) => redactDeep(item, redact));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, redactDeep(item, redact)]));
}

export function createLogger(
  destination: DestinationStream,
  level: string,
  clock: Clock,
  redact: (text: string) => string,
): Logger {
  if (!LEVELS.includes(level)) throw new InputError(`the log level "${level}" is not one of ${LEVELS.join(', ')}`);
  return pino(
    {
      level,
      base: null,
      timestamp: () => `,"time":"${new Date(clock()).toISOString()}"`,
      hooks: {
        logMethod(args, method) {
          method.apply(this, args.map((argument) => redactDeep(argument, redact)) as typeof args);
        },
      },
    },
    destination,
  );
}

/** JSON lines, or readable ones on a terminal. */
export async function standardOutput(colour: boolean): Promise<DestinationStream> {
  if (!process.stdout.isTTY) return process.stdout;
  const { prettyFactory } = await import('pino-pretty');
  const format = prettyFactory({ colorize: colour, singleLine: true, translateTime: 'SYS:HH:MM:ss' });
  return { write: (line) => process.stdout.write(format(line)) };
}
