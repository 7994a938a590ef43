import { levels, pino } from 'pino'

const asked = process.env.ONLOOKER_LOG ?? ''

/** Writes to standard error, which leaves standard output to results. `ONLOOKER_LOG` sets the level. */
export const log = pino(
  {
    level: asked in levels.values || asked === 'silent' ? asked : 'warn',
    base: undefined,
    redact: ['password', '*.password', 'token', '*.token', 'accessToken', '*.accessToken'],
  },
  // Through the stream, where a command masks passwords.
  { write: (line) => void process.stderr.write(line) },
)
