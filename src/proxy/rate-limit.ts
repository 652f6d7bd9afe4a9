import { createRequire } from 'node:module';
import type { Redis } from 'ioredis';
import limiters from 'rate-limiter-flexible';
import { parseUrl } from './options.js';
import { Refusal } from './refusal.js';

const { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } = limiters;
/** A Redis that hangs must not hold up a check. */
const REDIS_PATIENCE_MS = 250;

export interface RateLimit {
  /** Throws a 429 once the client is over its limit. */
  count(client: string): Promise<void>;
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
    maxRetriesPerRequest: 0,
  });
  // It keeps reconnecting, and each request's log line says that it is down.
  redis.on('error', () => {});
  return redis;
}

export function createRateLimit(perMinute: number, redisUrl: string | undefined): RateLimit {
  const settings = { points: perMinute, duration: 60, keyPrefix: 'lost-proxy' };
  const memory = new RateLimiterMemory(settings);
  const redis = redisUrl && perMinute ? connect(redisUrl) : undefined;
  const limiter = redis
    ? new RateLimiterRedis({ ...settings, storeClient: redis, insuranceLimiter: memory, rejectIfRedisNotReady: true })
    : memory;

  return {
    async count(client) {
      try {
        if (perMinute) await limiter.consume(client);
      } catch (result) {
        if (!(result instanceof RateLimiterRes)) throw result;
        const headers = { 'retry-after': String(Math.max(1, Math.ceil(result.msBeforeNext / 1000))) };
        throw new Refusal(429, 'rate-limited', 'Too many requests.', { headers });
      }
    },
    isRedisDown: () => Boolean(redis) && redis?.status !== 'ready',
    close: () => redis?.disconnect(),
  };
}
