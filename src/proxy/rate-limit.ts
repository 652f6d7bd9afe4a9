import { createRequire } from 'node:module';
import type { Redis } from 'ioredis';
import flexible from 'rate-limiter-flexible';
import { parseUrl, wholeNumber, type ProxyOptions } from './options.js';
import { Refusal } from './refusal.js';

const { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } = flexible;
/** A Redis that hangs must not hold up a check. */
const REDIS_PATIENCE_MS = 250;
/** A connection that owes an answer for this long is replaced. A firewall may have dropped it without a word. */
const REDIS_SILENCE_MS = 2000;

/** Each has its own count, so that typing never uses up a person's checks. */
export type RequestKind = 'query' | 'lookUp';

interface Allowance {
  /** 0 is no limit. */
  points: number;
  /** In seconds. */
  duration: number;
}

const MINUTE = 60;
/**
 * Counted over five minutes, so that an office behind one address can all sign up at once. An hour touches at most 13
 * such periods, which keeps it under 120 queries and 300 look-ups a minute.
 */
const DEFAULTS: Record<RequestKind, Allowance> = {
  query: { points: 550, duration: 5 * MINUTE },
  lookUp: { points: 1350, duration: 5 * MINUTE },
};

function readAllowances({ rateLimit, lookupRateLimit }: ProxyOptions): Record<RequestKind, Allowance> {
  const byHand = (option: string, given: number | undefined) =>
    given === undefined || given === null ? undefined : { points: wholeNumber(option, given, 0), duration: MINUTE };
  const query = byHand('rateLimit', rateLimit) ?? DEFAULTS.query;
  return { query, lookUp: byHand('lookupRateLimit', lookupRateLimit) ?? (query.points ? DEFAULTS.lookUp : query) };
}

export interface RateLimit {
  /** Throws a 429 once the client is over its limit. */
  count(kind: RequestKind, client: string): Promise<void>;
  isRedisDown(): boolean;
  close(): void;
}

function connect(url: string): Redis {
  if (!/^rediss?:$/.test(parseUrl(url)?.protocol ?? ''))
    throw new TypeError('redis must be a redis:// or rediss:// URL.');
  // Loaded only by those who use it.
  const { Redis } = createRequire(import.meta.url)('ioredis') as typeof import('ioredis');
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    commandTimeout: REDIS_PATIENCE_MS,
    socketTimeout: REDIS_SILENCE_MS,
    maxRetriesPerRequest: 0,
  });
  // It keeps reconnecting, and each request's log line says that it is down.
  redis.on('error', () => {});
  return redis;
}

export function createRateLimit(options: ProxyOptions): RateLimit {
  const allowed = readAllowances(options);
  const redis = options.redis && (allowed.query.points || allowed.lookUp.points) ? connect(options.redis) : undefined;
  /** Redis can be connected and still hang, or refuse to write. */
  let hasFailed = false;
  function limiterOf({ points, duration }: Allowance, name: string) {
    // Replicas that count over different periods must not share a key.
    const settings = { points, duration, keyPrefix: duration === MINUTE ? name : `${name}-${duration}s` };
    const memory = new RateLimiterMemory(settings);
    if (!redis) return (client: string) => memory.consume(client);
    const shared = new RateLimiterRedis({ ...settings, storeClient: redis, rejectIfRedisNotReady: true });
    return async (client: string) => {
      const refusal = await shared.consume(client).then(
        () => undefined,
        (error: unknown) => error,
      );
      hasFailed = refusal !== undefined && !(refusal instanceof RateLimiterRes);
      if (hasFailed) await memory.consume(client);
      else if (refusal) throw refusal;
    };
  }
  const limiters = {
    query: limiterOf(allowed.query, 'lost-proxy'),
    lookUp: limiterOf(allowed.lookUp, 'lost-lookup'),
  };

  return {
    async count(kind, client) {
      try {
        if (allowed[kind].points) await limiters[kind](client);
      } catch (result) {
        if (!(result instanceof RateLimiterRes)) throw result;
        const headers = { 'retry-after': String(Math.max(1, Math.ceil(result.msBeforeNext / 1000))) };
        throw new Refusal(429, 'rate-limited', 'Too many requests.', { headers });
      }
    },
    isRedisDown: () => Boolean(redis) && (hasFailed || redis?.status !== 'ready'),
    close: () => redis?.disconnect(),
  };
}
