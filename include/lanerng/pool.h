// Pools: single draws at the speed of fills. Include <lanerng.h>, not this file.
//
// A pool serves one distribution singly from a block that a fill renews, and so gives the fill's values:
//
//   lanerng_pool_f64 pool = {0};
//   lanerng_prepare_gamma_f64(2.5, 1, &pool.distribution);
//   double x = lanerng_pool_next_f64(rng, &pool);
//
// The last `left` of its values have been drawn from the generator and not yet served. It drops them when it has another
// distribution, or when the generator has been moved or seeded again, or is another one. To restart a run, store the
// whole struct beside the checkpoint. An error is treated as by lanerng_draw_TYPE.
#ifndef LANERNG_POOL_H
#define LANERNG_POOL_H

#define LANERNG_POOL_LENGTH 512

#define LANERNG_POOL_(type, suffix, on_error)                                                                                 \
  typedef struct lanerng_pool_##suffix {                                                                                      \
    lanerng_prepared_##suffix distribution;                                                                                   \
    size_t left;                                                                                                              \
    /* The generator's ticket for the values, and the fingerprint of their distribution. */                                   \
    uint64_t ticket, fingerprint;                                                                                             \
    type values[LANERNG_POOL_LENGTH];                                                                                         \
  } lanerng_pool_##suffix;                                                                                                    \
                                                                                                                              \
  /* Gets a ticket for the values that are left, or else new ones. */                                                         \
  static inline lanerng_status lanerng_renew_pool_##suffix##_(lanerng_rng *rng, lanerng_pool_##suffix *pool) {                \
    const uint64_t fingerprint = pool->distribution.fingerprint;                                                              \
    const bool may_be_good = pool->left - 1 < LANERNG_POOL_LENGTH && (pool->fingerprint == fingerprint || pool->ticket == 0); \
    uint64_t ticket = may_be_good ? lanerng_renew_ticket(rng, pool->ticket) : 0;                                              \
    if (ticket == 0) {                                                                                                        \
      const lanerng_status status = lanerng_draw_many_##suffix(rng, &pool->distribution, pool->values, LANERNG_POOL_LENGTH);  \
      if (status != LANERNG_OK) return status;                                                                                \
      pool->left = LANERNG_POOL_LENGTH;                                                                                       \
      ticket = lanerng_issue_ticket(rng, pool->ticket);                                                                       \
    }                                                                                                                         \
    pool->ticket = ticket;                                                                                                    \
    pool->fingerprint = fingerprint;                                                                                          \
    return LANERNG_OK;                                                                                                        \
  }                                                                                                                           \
                                                                                                                              \
  LANERNG_ALWAYS_INLINE_ type lanerng_pool_next_##suffix(lanerng_rng *rng, lanerng_pool_##suffix *pool) {                     \
    size_t left = pool->left;                                                                                                 \
    if (LANERNG_RARELY_(left - 1 >= LANERNG_POOL_LENGTH || !rng || pool->ticket != lanerng_latest_ticket_(rng) ||             \
                        pool->fingerprint != pool->distribution.fingerprint)) {                                               \
      const lanerng_status status = lanerng_renew_pool_##suffix##_(rng, pool);                                                \
      if (status != LANERNG_OK) return on_error;                                                                              \
      left = pool->left;                                                                                                      \
    }                                                                                                                         \
    pool->left = left - 1;                                                                                                    \
    return pool->values[LANERNG_POOL_LENGTH - left];                                                                          \
  }

#define LANERNG_INTEGER_POOL_(type, suffix, largest) \
  LANERNG_POOL_(type, suffix, (lanerng_report_error("lanerng_pool_next_" #suffix, status), largest))

// The single draw is refused too, and so gives a NaN.
LANERNG_POOL_(double, f64, lanerng_draw_f64(rng, &pool->distribution))
LANERNG_POOL_(float, f32, lanerng_draw_f32(rng, &pool->distribution))
LANERNG_INTEGER_POOL_(uint64_t, u64, UINT64_MAX)
LANERNG_INTEGER_POOL_(uint32_t, u32, UINT32_MAX)
LANERNG_INTEGER_POOL_(int64_t, i64, INT64_MAX)
LANERNG_INTEGER_POOL_(int32_t, i32, INT32_MAX)
LANERNG_INTEGER_POOL_(uint8_t, u8, UINT8_MAX)

#undef LANERNG_POOL_
#undef LANERNG_INTEGER_POOL_

#endif  // LANERNG_POOL_H
