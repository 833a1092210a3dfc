const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
/** How much a message matters, from the least; at `silent` a logger drops them all. */
export type LogLevel = (typeof LEVELS)[number];

type Write = (...parts: unknown[]) => void;

/** Writes to the console under a name. Messages below `level` are dropped. */
export interface Logger extends Record<Exclude<LogLevel, 'silent'>, Write> {
  level: LogLevel;
}

/** A logger, which drops all below warnings unless it is told otherwise. */
export function createLogger(name: string, level: LogLevel = 'warn'): Logger {
  const writer =
    (at: Exclude<LogLevel, 'silent'>): Write =>
    (...parts) => {
      if (LEVELS.indexOf(at) >= LEVELS.indexOf(logger.level)) console[at](`[${name}]`, ...parts);
    };
  const logger = { level, debug: writer('debug'), info: writer('info'), warn: writer('warn'), error: writer('error') };
  return logger;
}
