/* lanerng: vectorised random numbers for simulation, the same on every CPU. Not for cryptography.
   Generated from src/capi by `make generate`. Do not edit. */
#if !defined(__cplusplus) && !defined(_MSC_VER) && (!defined(__STDC_VERSION__) || __STDC_VERSION__ < 199901L)
#error "lanerng.h needs C99 or later"
#endif

// Arguments come as handle, inputs, outputs. A status of 0 is success; on error nothing is written and
// nothing is drawn. A pointer is null or points to what its type and length say; an empty array may be
// null. Arrays overlap neither each other nor the generator. One thread at a time may use a generator,
// or any number through const pointers. Returned strings are static.

#ifndef LANERNG_H
#define LANERNG_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// 96 bits that, with an id, fix every keyed value. Any words are a valid key. lanerng_element.h has it too.
#ifndef LANERNG_KEY_DEFINED_
#define LANERNG_KEY_DEFINED_
typedef struct lanerng_key {
  uint32_t words[3];
} lanerng_key;
#endif

// Success.
#define LANERNG_OK 0

// The alignment of the memory for a generator.
#define LANERNG_STATE_ALIGN 64

// Enough memory for a generator of any engine. It may grow in a later release; see `lanerng_state_size`.
#define LANERNG_STATE_SIZE_MAX 9728

// Bytes, as from `lanerng_fill_bytes`.
#define LANERNG_TYPE_BYTES 1

// `uint32_t`.
#define LANERNG_TYPE_U32 2

// `uint64_t`.
#define LANERNG_TYPE_U64 3

// `float` in [0, 1).
#define LANERNG_TYPE_F32 4

// `double` in [0, 1).
#define LANERNG_TYPE_F64 5

// The largest `width` of a batch.
#define LANERNG_MAX_WIDTH 65536

// Why a call was refused. A call that fails has changed, drawn and written nothing.
enum lanerng_error
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : int32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
  // A pointer that the C API needs is null.
  LANERNG_ERROR_NULL_POINTER = 1,
  // The C API could not allocate a generator.
  LANERNG_ERROR_OUT_OF_MEMORY = 2,
  // A C array is misaligned or larger than memory, or a number is not one of its enumeration.
  LANERNG_ERROR_BAD_ARGUMENT = 3,
  // No engine has that name.
  LANERNG_ERROR_UNKNOWN_ENGINE = 4,
  // No backend has that name.
  LANERNG_ERROR_UNKNOWN_BACKEND = 5,
  // This CPU lacks the backend.
  LANERNG_ERROR_BACKEND_UNAVAILABLE = 6,
  // The state or key has a number of words that the engine does not take.
  LANERNG_ERROR_STATE_LENGTH = 7,
  // A word of the state or key has more bits than the engine's words.
  LANERNG_ERROR_WORD_TOO_WIDE = 8,
  // The engine excludes this state, such as all zeros for xoshiro.
  LANERNG_ERROR_FORBIDDEN_STATE = 9,
  // The memory is smaller than the generator or checkpoint.
  LANERNG_ERROR_MEMORY_TOO_SMALL = 10,
  // The memory is not aligned to 64 bytes.
  LANERNG_ERROR_MEMORY_MISALIGNED = 11,
  // The operating system gave no random bytes.
  LANERNG_ERROR_NO_ENTROPY = 12,
  // The text is not a number.
  LANERNG_ERROR_NOT_A_NUMBER = 13,
  // The distance is above 2^256.
  LANERNG_ERROR_DISTANCE_TOO_LARGE = 14,
  // The engine cannot jump, and the distance is above the 2^32 words that it will step.
  LANERNG_ERROR_CANNOT_JUMP = 15,
  // The engine cannot jump, so it has only stream 0.
  LANERNG_ERROR_NO_STREAMS = 16,
  // The stream number is past the engine's last.
  LANERNG_ERROR_NO_SUCH_STREAM = 17,
  // The substream number is past the stream's last.
  LANERNG_ERROR_NO_SUCH_SUBSTREAM = 18,
  // A leapfrog needs `index < count <= 2^20`.
  LANERNG_ERROR_BAD_LEAPFROG = 19,
  // The call is not defined for a generator that leapfrogs.
  LANERNG_ERROR_LEAPFROGGING = 20,
  // The bytes do not begin as a checkpoint does.
  LANERNG_ERROR_NOT_A_CHECKPOINT = 21,
  // The checkpoint ends early.
  LANERNG_ERROR_CHECKPOINT_TRUNCATED = 22,
  // The checkpoint fails its checksum or holds impossible values.
  LANERNG_ERROR_CHECKPOINT_DAMAGED = 23,
  // The checkpoint comes from a later version of lanerng.
  LANERNG_ERROR_CHECKPOINT_NEWER = 24,
  // The checkpoint belongs to another engine.
  LANERNG_ERROR_CHECKPOINT_ENGINE = 25,
  // The bound of an integer is not positive.
  LANERNG_ERROR_BAD_BOUND = 26,
  // The range is empty or not finite.
  LANERNG_ERROR_BAD_RANGE = 27,
  // The probability is outside its domain.
  LANERNG_ERROR_BAD_PROBABILITY = 28,
  // The mean is not finite.
  LANERNG_ERROR_BAD_MEAN = 29,
  // The standard deviation is negative or not finite.
  LANERNG_ERROR_BAD_STANDARD_DEVIATION = 30,
  // The rate is not positive and finite.
  LANERNG_ERROR_BAD_RATE = 31,
  // The shape is not positive and finite.
  LANERNG_ERROR_BAD_SHAPE = 32,
  // The scale is not positive and finite.
  LANERNG_ERROR_BAD_SCALE = 33,
  // The degrees of freedom are not positive and finite.
  LANERNG_ERROR_BAD_DEGREES_OF_FREEDOM = 34,
  // The Poisson mean is outside 0 to 2^63.
  LANERNG_ERROR_BAD_POISSON_MEAN = 35,
  // The geometric probability is outside 2^-58 to 1.
  LANERNG_ERROR_BAD_GEOMETRIC_PROBABILITY = 36,
  // A weight is negative or not finite, or none is positive.
  LANERNG_ERROR_BAD_WEIGHTS = 37,
  // The sample is larger than its population.
  LANERNG_ERROR_SAMPLE_TOO_LARGE = 38,
  // With these parameters a variate could overflow its type.
  LANERNG_ERROR_OVERFLOW = 39,
  // No seeding has that name.
  LANERNG_ERROR_UNKNOWN_SEEDING = 40,
  // The other program does not have this engine.
  LANERNG_ERROR_SEEDING_LACKS_ENGINE = 41,
  // The seed is not one of R's integers.
  LANERNG_ERROR_BAD_R_SEED = 42,
  // Only the Mersenne Twisters have a table.
  LANERNG_ERROR_NOT_A_MERSENNE_TWISTER = 43,
  // The position is past the end of the table.
  LANERNG_ERROR_BAD_TABLE_POSITION = 44,
  // No table continues as this generator does.
  LANERNG_ERROR_NO_EQUIVALENT_TABLE = 45,
  // The struct for a prepared distribution is all zeros.
  LANERNG_ERROR_NOT_PREPARED = 46,
  // The width of a batch is not from 1 to 65536.
  LANERNG_ERROR_BAD_WIDTH = 47,
  // The range of ids runs past 2^64 - 1.
  LANERNG_ERROR_IDS_WRAP = 48,
  // The size of an id is not 4 or 8.
  LANERNG_ERROR_BAD_ID_SIZE = 49,
  // An array does not have the length that the batch needs.
  LANERNG_ERROR_WRONG_LENGTH = 50,
  // The output overlaps the ids or a parameter.
  LANERNG_ERROR_OVERLAP = 51,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum lanerng_error lanerng_error;
#else
typedef int32_t lanerng_error;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A generator. Its memory holds no pointer into itself, so a generator made by `lanerng_init` may be
// moved with `memcpy` to other memory of the same alignment.
typedef struct lanerng_rng lanerng_rng;

// `LANERNG_OK`, or a `lanerng_error`.
typedef int lanerng_status;

// The element type of a parallel fill: one of `LANERNG_TYPE_*`.
typedef int lanerng_type;

// A distribution of `double`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
// between threads, but not stored: it holds addresses in this process.
typedef struct lanerng_prepared_f64 {
  uint64_t opaque[24];
} lanerng_prepared_f64;

// A distribution of `float`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
// between threads, but not stored: it holds addresses in this process.
typedef struct lanerng_prepared_f32 {
  uint64_t opaque[24];
} lanerng_prepared_f32;

// A distribution of `uint32_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
// between threads, but not stored: it holds addresses in this process.
typedef struct lanerng_prepared_u32 {
  uint64_t opaque[24];
} lanerng_prepared_u32;

// A distribution of `uint64_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
// between threads, but not stored: it holds addresses in this process.
typedef struct lanerng_prepared_u64 {
  uint64_t opaque[24];
} lanerng_prepared_u64;

// A distribution of `int32_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
// between threads, but not stored: it holds addresses in this process.
typedef struct lanerng_prepared_i32 {
  uint64_t opaque[24];
} lanerng_prepared_i32;

// A distribution of `int64_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
// between threads, but not stored: it holds addresses in this process.
typedef struct lanerng_prepared_i64 {
  uint64_t opaque[24];
} lanerng_prepared_i64;

// A distribution of `uint8_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, and shared
// between threads, but not stored: it holds addresses in this process.
typedef struct lanerng_prepared_u8 {
  uint64_t opaque[24];
} lanerng_prepared_u8;

// An engine of the caller's, for `lanerng_draw_from_*`. Set the first three fields, and the rest to zero.
typedef struct lanerng_source {
  // Passed to both functions.
  void *context;
  // Gives 32 uniform bits.
  uint32_t (*next_u32)(void *context);
  // Gives 64 uniform bits.
  uint64_t (*next_u64)(void *context);
  // How `uniform` makes a double of them: 0 from the top 53 bits, 1 as mt19937 does.
  uint32_t float_rule;
  // The library keeps the second normal of a pair here.
  uint64_t spare_normals[2];
} lanerng_source;

// One column of an alias table. Its fields are private to the library.
typedef struct lanerng_alias_entry {
  uint64_t threshold;
  uint64_t alias;
} lanerng_alias_entry;

// The whole state of a xoshiro128pp. It must not be all zeros.
typedef struct lanerng_xoshiro128pp_state {
  // The state words.
  uint32_t s[4];
} lanerng_xoshiro128pp_state;

// The whole state of a xoroshiro128pp. It must not be all zeros.
typedef struct lanerng_xoroshiro128pp_state {
  // The state words.
  uint64_t s[2];
} lanerng_xoroshiro128pp_state;

// The whole state of a xoshiro256pp. It must not be all zeros.
typedef struct lanerng_xoshiro256pp_state {
  // The state words.
  uint64_t s[4];
} lanerng_xoshiro256pp_state;

// The whole state of a splitmix64: the seed, and an odd step.
typedef struct lanerng_splitmix64_state {
  // The state words.
  uint64_t s[2];
} lanerng_splitmix64_state;

// The whole state of an sfc64: a, b, c and the counter.
typedef struct lanerng_sfc64_state {
  // The state words.
  uint64_t s[4];
} lanerng_sfc64_state;

// The whole state of a pcg64dxsm: the state and an odd increment, each low word first.
typedef struct lanerng_pcg64dxsm_state {
  // The state words.
  uint64_t s[4];
} lanerng_pcg64dxsm_state;

// The whole state of an lfsr113: four words, at least 2, 8, 16 and 128.
typedef struct lanerng_lfsr113_state {
  // The state words.
  uint32_t s[4];
} lanerng_lfsr113_state;

// Ids under a key, for the `lanerng_keyed_*` functions. Each id draws what a fresh `philox4x32-10` generator would
// draw by single calls, from the state `words[0], words[1], 0, words[2], id low, id high`. A batch holds no position,
// so give each step and each purpose a child key. Any number of threads may use one batch.
//
// Each parameter of those functions is a pointer and a stride in elements. Id number i takes
// `parameter[i * stride]`, so a stride of 0 is a constant. `out` has `count * width` places.
typedef struct lanerng_batch {
  lanerng_key key;
  // The values for each id, from 1 to `LANERNG_MAX_WIDTH`. They go to `out[i * width + j]`.
  uint32_t width;
  // If `ids` is null, the ids are `first`, `first + 1` and so on. The last must not be above 2^64 - 1.
  uint64_t first;
  const void *ids;
  // 4 or 8: `ids` points to unsigned integers of that many bytes.
  size_t id_size;
  // The number of ids.
  size_t count;
} lanerng_batch;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Makes a generator on the heap, with the engine's standard seeding. Not on bare metal.
lanerng_status lanerng_new(const char *engine, uint64_t seed, struct lanerng_rng **out);

// Frees a generator. It ignores null, and a generator in the caller's memory. Not on bare metal.
void lanerng_free(struct lanerng_rng *rng);

// Copies a generator to the heap. The copy gives the same values. Not on bare metal.
lanerng_status lanerng_clone(const struct lanerng_rng *rng, struct lanerng_rng **out);

// Makes a generator on the heap from a checkpoint. Bytes after its end are ignored. Not on bare metal.
lanerng_status lanerng_load(const uint8_t *checkpoint, size_t len, struct lanerng_rng **out);

// Makes a child on the heap from the parent's next draws. Not on bare metal.
lanerng_status lanerng_split(struct lanerng_rng *rng, struct lanerng_rng **out);

// Makes child number `index` of the current substream on the heap. It draws nothing, and does not depend
// on how much has been drawn. Not on bare metal.
lanerng_status lanerng_spawn(const struct lanerng_rng *rng, uint64_t index, struct lanerng_rng **out);

// The bytes that a generator of `engine` takes; 0 if there is no such engine.
size_t lanerng_state_size(const char *engine);

// `lanerng_new` without the heap: `memory` has `size` bytes, at least `lanerng_state_size(engine)`,
// and is aligned to `LANERNG_STATE_ALIGN`. The handle is the address of `memory` and needs no freeing.
lanerng_status lanerng_init(const char *engine,
                            uint64_t seed,
                            void *memory,
                            size_t size,
                            struct lanerng_rng **out);

// `lanerng_clone` into memory as for `lanerng_init`.
lanerng_status lanerng_clone_into(const struct lanerng_rng *rng,
                                  void *memory,
                                  size_t size,
                                  struct lanerng_rng **out);

// `lanerng_load` into memory as for `lanerng_init`.
lanerng_status lanerng_load_into(const uint8_t *checkpoint,
                                 size_t len,
                                 void *memory,
                                 size_t size,
                                 struct lanerng_rng **out);

// `lanerng_split` into memory as for `lanerng_init`.
lanerng_status lanerng_split_into(struct lanerng_rng *rng,
                                  void *memory,
                                  size_t size,
                                  struct lanerng_rng **out);

// `lanerng_spawn` into memory as for `lanerng_init`.
lanerng_status lanerng_spawn_into(const struct lanerng_rng *rng,
                                  uint64_t index,
                                  void *memory,
                                  size_t size,
                                  struct lanerng_rng **out);

// Starts again from a checkpoint of the same engine.
lanerng_status lanerng_reset_checkpoint(struct lanerng_rng *rng, const uint8_t *checkpoint, size_t len);

// The bytes that `lanerng_save` would write now, never above `LANERNG_STATE_SIZE_MAX`; 0 for null.
size_t lanerng_save_size(const struct lanerng_rng *rng);

// Writes a checkpoint, which loads on every backend and platform and in every later release.
lanerng_status lanerng_save(const struct lanerng_rng *rng, uint8_t *out, size_t capacity, size_t *written);

// The library's version, such as "0.1.0".
const char *lanerng_version(void);

// What a status means, in English. Never null.
const char *lanerng_strerror(lanerng_status status);

// The number of engines.
size_t lanerng_engine_count(void);

// The name of engine number `index`; null past the last. Number 0 is the default engine.
const char *lanerng_engine_name(size_t index);

// The name of the generator's engine; null for null.
const char *lanerng_engine(const struct lanerng_rng *rng);

// The widest instruction set that the generator may use: "scalar", "avx2", "avx512" or "neon"; null
// for null. It starts as the CPU's widest.
const char *lanerng_backend(const struct lanerng_rng *rng);

// The instruction set of the engine's kernel: the backend, or the next best; null for null.
const char *lanerng_kernel(const struct lanerng_rng *rng);

// Sets the widest instruction set to use, by name. No value changes.
lanerng_status lanerng_set_backend(struct lanerng_rng *rng, const char *backend);

// Whether both have the same engine and give the same values from here on, spare normals included; false if
// either is null.
bool lanerng_draws_alike(const struct lanerng_rng *left, const struct lanerng_rng *right);

// Starts again from `seed`. Like the other `lanerng_reset_*`, it keeps only the engine and the backend.
lanerng_status lanerng_reset_seed(struct lanerng_rng *rng, uint64_t seed);

// Starts again from a key: the array seeding of a Mersenne Twister, the key of a counter-based engine,
// or else any number of words for the seed sequence.
lanerng_status lanerng_reset_key(struct lanerng_rng *rng, const uint64_t *key, size_t n);

// Starts again from the engine's state words, taken as they are.
lanerng_status lanerng_reset_state(struct lanerng_rng *rng, const uint64_t *state, size_t n);

// Starts again from the seed sequence of `len` bytes of any key material.
lanerng_status lanerng_reset_sequence(struct lanerng_rng *rng, const void *material, size_t len);

// Starts again as another program does from `seed`. `seeding` is one of:
//
// - "numpy": `PCG64(seed)`, `PCG64DXSM`, `SFC64`, `Philox` (philox4x64-10) or `MT19937`;
// - "python": `random.seed(seed)`, for mt19937;
// - "r": `set.seed(seed)`, for mt19937 and mrg32k3a. A negative seed may be passed as it is.
lanerng_status lanerng_reset_seed_as(struct lanerng_rng *rng, const char *seeding, uint64_t seed);

// Starts again from NumPy's `SeedSequence(entropy, spawn_key=spawn_key)`, with a list of integers for each.
// An integer above 64 bits is the same entropy as the list of its 32-bit digits, lowest first.
lanerng_status lanerng_reset_numpy_sequence(struct lanerng_rng *rng,
                                            const uint64_t *entropy,
                                            size_t n,
                                            const uint64_t *spawn_key,
                                            size_t depth);

// Starts a Mersenne Twister again from a running table of `n` words, of which `position` have been drawn, as
// from NumPy's `get_state()`. `n` is 624, or 312 for mt19937-64.
lanerng_status lanerng_reset_table(struct lanerng_rng *rng, const uint64_t *table, size_t n, size_t position);

// Writes a Mersenne Twister's table at the current position. To other programs it is a running table whose
// words have all been drawn.
lanerng_status lanerng_table(const struct lanerng_rng *rng, uint64_t *out, size_t capacity, size_t *written);

// Writes the state words at which stream 0 starts, as `lanerng_reset_state` takes them.
lanerng_status lanerng_origin(const struct lanerng_rng *rng, uint64_t *out, size_t capacity, size_t *written);

// A seed from the operating system. Record it, or the run cannot be repeated. Not on bare metal.
lanerng_status lanerng_os_seed(uint64_t *out);

// The next four bytes of the stream, little-endian; 0 for null.
uint32_t lanerng_u32(struct lanerng_rng *rng);

// The next eight bytes of the stream, little-endian; 0 for null.
uint64_t lanerng_u64(struct lanerng_rng *rng);

// A uniform value in [0, 1); NaN for null.
float lanerng_f32(struct lanerng_rng *rng);

// A uniform value in [0, 1); NaN for null.
double lanerng_f64(struct lanerng_rng *rng);

// The next native word, which is what the engine's authors publish; 0 for null.
uint64_t lanerng_native(struct lanerng_rng *rng);

// The next `n` bytes of the stream.
lanerng_status lanerng_fill_bytes(struct lanerng_rng *rng, void *out, size_t n);

// `n` values of `lanerng_u32`.
lanerng_status lanerng_fill_u32(struct lanerng_rng *rng, uint32_t *out, size_t n);

// `n` values of `lanerng_u64`.
lanerng_status lanerng_fill_u64(struct lanerng_rng *rng, uint64_t *out, size_t n);

// `n` values of `lanerng_f32`.
lanerng_status lanerng_fill_f32(struct lanerng_rng *rng, float *out, size_t n);

// `n` values of `lanerng_f64`.
lanerng_status lanerng_fill_f64(struct lanerng_rng *rng, double *out, size_t n);

// Skips `words` native words, in logarithmic time. An engine that cannot jump steps up to 2^32.
lanerng_status lanerng_skip(struct lanerng_rng *rng, uint64_t words);

// `lanerng_skip` by up to 2^256 words, given as `n` base-2^64 digits, least significant first.
lanerng_status lanerng_skip_wide(struct lanerng_rng *rng, const uint64_t *digits, size_t n);

// Goes to the start of a substream of a stream, both counted from 0, wherever the generator was.
lanerng_status lanerng_seek(struct lanerng_rng *rng, uint64_t stream, uint64_t substream);

// Moves so many streams and substreams ahead, and keeps the offset in the substream.
lanerng_status lanerng_skip_streams(struct lanerng_rng *rng, uint64_t streams, uint64_t substreams);

// Goes to the start of the next substream.
lanerng_status lanerng_next_substream(struct lanerng_rng *rng);

// Goes back to the start of the current substream.
lanerng_status lanerng_rewind_substream(struct lanerng_rng *rng);

// Goes back to the start of the current stream.
lanerng_status lanerng_rewind_stream(struct lanerng_rng *rng);

// The number of the current stream; 0 for null.
uint64_t lanerng_stream(const struct lanerng_rng *rng);

// The number of the current substream; 0 for null.
uint64_t lanerng_substream(const struct lanerng_rng *rng);

// Mirrors the draws from here on, so that a uniform u becomes 1 - u, or stops doing so.
lanerng_status lanerng_set_antithetic(struct lanerng_rng *rng, bool antithetic);

// From here on, takes only the native words `index`, `index + count`, `index + 2 count` and so on.
lanerng_status lanerng_leapfrog(struct lanerng_rng *rng, uint64_t index, uint64_t count);

// Writes the `n` values that a long fill would put at index `offset`, and draws nothing. Many threads
// may call it on one generator at once. `lanerng_skip_values` then moves past the whole fill.
lanerng_status lanerng_fill_part(const struct lanerng_rng *rng,
                                 lanerng_type element,
                                 uint64_t offset,
                                 void *out,
                                 size_t n);

// Skips what a fill of `n` values would draw.
lanerng_status lanerng_skip_values(struct lanerng_rng *rng, lanerng_type element, uint64_t n);

// A fill from up to `threads` POSIX threads, with the values and the final position of a plain fill.
// Short buffers, engines that cannot jump and systems without such threads use one.
lanerng_status lanerng_fill_parallel(struct lanerng_rng *rng,
                                     lanerng_type element,
                                     size_t threads,
                                     void *out,
                                     size_t n);

// The standard normal quantile of `p`, to 2e-15 relative; NaN unless 0 < `p` < 1.
double lanerng_normal_quantile(double p);

// Uniform on [low, high). NaN on error.
double lanerng_uniform_f64(struct lanerng_rng *rng, double low, double high);

// `n` values of `lanerng_uniform_f64`.
lanerng_status lanerng_fill_uniform_f64(struct lanerng_rng *rng,
                                        double low,
                                        double high,
                                        double *out,
                                        size_t n);

// Prepares `lanerng_uniform_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_uniform_f64(double low, double high, struct lanerng_prepared_f64 *out);

// Uniform on [low, high). NaN on error.
float lanerng_uniform_f32(struct lanerng_rng *rng, float low, float high);

// `n` values of `lanerng_uniform_f32`.
lanerng_status lanerng_fill_uniform_f32(struct lanerng_rng *rng, float low, float high, float *out, size_t n);

// Prepares `lanerng_uniform_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_uniform_f32(float low, float high, struct lanerng_prepared_f32 *out);

// Uniform on (0, 1). NaN on error.
double lanerng_open_unit_f64(struct lanerng_rng *rng);

// `n` values of `lanerng_open_unit_f64`.
lanerng_status lanerng_fill_open_unit_f64(struct lanerng_rng *rng, double *out, size_t n);

// Prepares `lanerng_open_unit_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_open_unit_f64(struct lanerng_prepared_f64 *out);

// Uniform on (0, 1). NaN on error.
float lanerng_open_unit_f32(struct lanerng_rng *rng);

// `n` values of `lanerng_open_unit_f32`.
lanerng_status lanerng_fill_open_unit_f32(struct lanerng_rng *rng, float *out, size_t n);

// Prepares `lanerng_open_unit_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_open_unit_f32(struct lanerng_prepared_f32 *out);

// Normal, by Box-Muller. NaN on error.
double lanerng_normal_f64(struct lanerng_rng *rng, double mean, double sd);

// `n` values of `lanerng_normal_f64`.
lanerng_status lanerng_fill_normal_f64(struct lanerng_rng *rng,
                                       double mean,
                                       double sd,
                                       double *out,
                                       size_t n);

// Prepares `lanerng_normal_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_normal_f64(double mean, double sd, struct lanerng_prepared_f64 *out);

// Normal, by Box-Muller. NaN on error.
float lanerng_normal_f32(struct lanerng_rng *rng, float mean, float sd);

// `n` values of `lanerng_normal_f32`.
lanerng_status lanerng_fill_normal_f32(struct lanerng_rng *rng, float mean, float sd, float *out, size_t n);

// Prepares `lanerng_normal_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_normal_f32(float mean, float sd, struct lanerng_prepared_f32 *out);

// Normal, by inversion: one word each, and monotone in it. NaN on error.
double lanerng_normal_inverse_f64(struct lanerng_rng *rng, double mean, double sd);

// `n` values of `lanerng_normal_inverse_f64`.
lanerng_status lanerng_fill_normal_inverse_f64(struct lanerng_rng *rng,
                                               double mean,
                                               double sd,
                                               double *out,
                                               size_t n);

// Prepares `lanerng_normal_inverse_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_normal_inverse_f64(double mean, double sd, struct lanerng_prepared_f64 *out);

// Normal, by inversion: one word each, and monotone in it. NaN on error.
float lanerng_normal_inverse_f32(struct lanerng_rng *rng, float mean, float sd);

// `n` values of `lanerng_normal_inverse_f32`.
lanerng_status lanerng_fill_normal_inverse_f32(struct lanerng_rng *rng,
                                               float mean,
                                               float sd,
                                               float *out,
                                               size_t n);

// Prepares `lanerng_normal_inverse_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_normal_inverse_f32(float mean, float sd, struct lanerng_prepared_f32 *out);

// The exponential of a normal with this mean and standard deviation. NaN on error.
double lanerng_lognormal_f64(struct lanerng_rng *rng, double mean, double sd);

// `n` values of `lanerng_lognormal_f64`.
lanerng_status lanerng_fill_lognormal_f64(struct lanerng_rng *rng,
                                          double mean,
                                          double sd,
                                          double *out,
                                          size_t n);

// Prepares `lanerng_lognormal_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_lognormal_f64(double mean, double sd, struct lanerng_prepared_f64 *out);

// The exponential of a normal with this mean and standard deviation. NaN on error.
float lanerng_lognormal_f32(struct lanerng_rng *rng, float mean, float sd);

// `n` values of `lanerng_lognormal_f32`.
lanerng_status lanerng_fill_lognormal_f32(struct lanerng_rng *rng,
                                          float mean,
                                          float sd,
                                          float *out,
                                          size_t n);

// Prepares `lanerng_lognormal_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_lognormal_f32(float mean, float sd, struct lanerng_prepared_f32 *out);

// Exponential, by inversion. NaN on error.
double lanerng_exponential_f64(struct lanerng_rng *rng, double rate);

// `n` values of `lanerng_exponential_f64`.
lanerng_status lanerng_fill_exponential_f64(struct lanerng_rng *rng, double rate, double *out, size_t n);

// Prepares `lanerng_exponential_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_exponential_f64(double rate, struct lanerng_prepared_f64 *out);

// Exponential, by inversion. NaN on error.
float lanerng_exponential_f32(struct lanerng_rng *rng, float rate);

// `n` values of `lanerng_exponential_f32`.
lanerng_status lanerng_fill_exponential_f32(struct lanerng_rng *rng, float rate, float *out, size_t n);

// Prepares `lanerng_exponential_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_exponential_f32(float rate, struct lanerng_prepared_f32 *out);

// Gamma, with mean `shape * scale`. NaN on error.
double lanerng_gamma_f64(struct lanerng_rng *rng, double shape, double scale);

// `n` values of `lanerng_gamma_f64`.
lanerng_status lanerng_fill_gamma_f64(struct lanerng_rng *rng,
                                      double shape,
                                      double scale,
                                      double *out,
                                      size_t n);

// Prepares `lanerng_gamma_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_gamma_f64(double shape, double scale, struct lanerng_prepared_f64 *out);

// Gamma, with mean `shape * scale`. NaN on error.
float lanerng_gamma_f32(struct lanerng_rng *rng, float shape, float scale);

// `n` values of `lanerng_gamma_f32`.
lanerng_status lanerng_fill_gamma_f32(struct lanerng_rng *rng,
                                      float shape,
                                      float scale,
                                      float *out,
                                      size_t n);

// Prepares `lanerng_gamma_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_gamma_f32(float shape, float scale, struct lanerng_prepared_f32 *out);

// Chi-squared. NaN on error.
double lanerng_chi_squared_f64(struct lanerng_rng *rng, double freedom);

// `n` values of `lanerng_chi_squared_f64`.
lanerng_status lanerng_fill_chi_squared_f64(struct lanerng_rng *rng, double freedom, double *out, size_t n);

// Prepares `lanerng_chi_squared_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_chi_squared_f64(double freedom, struct lanerng_prepared_f64 *out);

// Chi-squared. NaN on error.
float lanerng_chi_squared_f32(struct lanerng_rng *rng, float freedom);

// `n` values of `lanerng_chi_squared_f32`.
lanerng_status lanerng_fill_chi_squared_f32(struct lanerng_rng *rng, float freedom, float *out, size_t n);

// Prepares `lanerng_chi_squared_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_chi_squared_f32(float freedom, struct lanerng_prepared_f32 *out);

// Weibull, by inversion. NaN on error.
double lanerng_weibull_f64(struct lanerng_rng *rng, double shape, double scale);

// `n` values of `lanerng_weibull_f64`.
lanerng_status lanerng_fill_weibull_f64(struct lanerng_rng *rng,
                                        double shape,
                                        double scale,
                                        double *out,
                                        size_t n);

// Prepares `lanerng_weibull_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_weibull_f64(double shape, double scale, struct lanerng_prepared_f64 *out);

// Weibull, by inversion. NaN on error.
float lanerng_weibull_f32(struct lanerng_rng *rng, float shape, float scale);

// `n` values of `lanerng_weibull_f32`.
lanerng_status lanerng_fill_weibull_f32(struct lanerng_rng *rng,
                                        float shape,
                                        float scale,
                                        float *out,
                                        size_t n);

// Prepares `lanerng_weibull_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_weibull_f32(float shape, float scale, struct lanerng_prepared_f32 *out);

// Beta on (0, 1). NaN on error.
double lanerng_beta_f64(struct lanerng_rng *rng, double a, double b);

// `n` values of `lanerng_beta_f64`.
lanerng_status lanerng_fill_beta_f64(struct lanerng_rng *rng, double a, double b, double *out, size_t n);

// Prepares `lanerng_beta_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_beta_f64(double a, double b, struct lanerng_prepared_f64 *out);

// Student's t. NaN on error.
double lanerng_student_t_f64(struct lanerng_rng *rng, double freedom);

// `n` values of `lanerng_student_t_f64`.
lanerng_status lanerng_fill_student_t_f64(struct lanerng_rng *rng, double freedom, double *out, size_t n);

// Prepares `lanerng_student_t_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_student_t_f64(double freedom, struct lanerng_prepared_f64 *out);

// An unbiased integer from 0 to `bound - 1`. `0` on error.
uint32_t lanerng_below_u32(struct lanerng_rng *rng, uint32_t bound);

// `n` values of `lanerng_below_u32`.
lanerng_status lanerng_fill_below_u32(struct lanerng_rng *rng, uint32_t bound, uint32_t *out, size_t n);

// Prepares `lanerng_below_u32` for `lanerng_draw_u32`.
lanerng_status lanerng_prepare_below_u32(uint32_t bound, struct lanerng_prepared_u32 *out);

// An unbiased integer from 0 to `bound - 1`. `0` on error.
uint64_t lanerng_below_u64(struct lanerng_rng *rng, uint64_t bound);

// `n` values of `lanerng_below_u64`.
lanerng_status lanerng_fill_below_u64(struct lanerng_rng *rng, uint64_t bound, uint64_t *out, size_t n);

// Prepares `lanerng_below_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_below_u64(uint64_t bound, struct lanerng_prepared_u64 *out);

// An unbiased integer from `low` to `high`, both included. `low` on error.
uint32_t lanerng_between_u32(struct lanerng_rng *rng, uint32_t low, uint32_t high);

// `n` values of `lanerng_between_u32`.
lanerng_status lanerng_fill_between_u32(struct lanerng_rng *rng,
                                        uint32_t low,
                                        uint32_t high,
                                        uint32_t *out,
                                        size_t n);

// Prepares `lanerng_between_u32` for `lanerng_draw_u32`.
lanerng_status lanerng_prepare_between_u32(uint32_t low, uint32_t high, struct lanerng_prepared_u32 *out);

// An unbiased integer from `low` to `high`, both included. `low` on error.
uint64_t lanerng_between_u64(struct lanerng_rng *rng, uint64_t low, uint64_t high);

// `n` values of `lanerng_between_u64`.
lanerng_status lanerng_fill_between_u64(struct lanerng_rng *rng,
                                        uint64_t low,
                                        uint64_t high,
                                        uint64_t *out,
                                        size_t n);

// Prepares `lanerng_between_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_between_u64(uint64_t low, uint64_t high, struct lanerng_prepared_u64 *out);

// An unbiased integer from `low` to `high`, both included. `low` on error.
int32_t lanerng_between_i32(struct lanerng_rng *rng, int32_t low, int32_t high);

// `n` values of `lanerng_between_i32`.
lanerng_status lanerng_fill_between_i32(struct lanerng_rng *rng,
                                        int32_t low,
                                        int32_t high,
                                        int32_t *out,
                                        size_t n);

// Prepares `lanerng_between_i32` for `lanerng_draw_i32`.
lanerng_status lanerng_prepare_between_i32(int32_t low, int32_t high, struct lanerng_prepared_i32 *out);

// An unbiased integer from `low` to `high`, both included. `low` on error.
int64_t lanerng_between_i64(struct lanerng_rng *rng, int64_t low, int64_t high);

// `n` values of `lanerng_between_i64`.
lanerng_status lanerng_fill_between_i64(struct lanerng_rng *rng,
                                        int64_t low,
                                        int64_t high,
                                        int64_t *out,
                                        size_t n);

// Prepares `lanerng_between_i64` for `lanerng_draw_i64`.
lanerng_status lanerng_prepare_between_i64(int64_t low, int64_t high, struct lanerng_prepared_i64 *out);

// True with probability `p`. False on error.
bool lanerng_bernoulli(struct lanerng_rng *rng, double p);

// `n` values of `lanerng_bernoulli`, as bytes 0 and 1.
lanerng_status lanerng_fill_bernoulli(struct lanerng_rng *rng, double p, uint8_t *out, size_t n);

// Prepares `lanerng_bernoulli` for `lanerng_draw_u8`.
lanerng_status lanerng_prepare_bernoulli(double p, struct lanerng_prepared_u8 *out);

// Poisson, for means up to 2^63. `UINT64_MAX` on error.
uint64_t lanerng_poisson_u64(struct lanerng_rng *rng, double mean);

// `n` values of `lanerng_poisson_u64`.
lanerng_status lanerng_fill_poisson_u64(struct lanerng_rng *rng, double mean, uint64_t *out, size_t n);

// Prepares `lanerng_poisson_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_poisson_u64(double mean, struct lanerng_prepared_u64 *out);

// Binomial. `UINT64_MAX` on error.
uint64_t lanerng_binomial_u64(struct lanerng_rng *rng, uint64_t trials, double p);

// `n` values of `lanerng_binomial_u64`.
lanerng_status lanerng_fill_binomial_u64(struct lanerng_rng *rng,
                                         uint64_t trials,
                                         double p,
                                         uint64_t *out,
                                         size_t n);

// Prepares `lanerng_binomial_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_binomial_u64(uint64_t trials, double p, struct lanerng_prepared_u64 *out);

// The number of failures before the first success. `UINT64_MAX` on error.
uint64_t lanerng_geometric_u64(struct lanerng_rng *rng, double p);

// `n` values of `lanerng_geometric_u64`.
lanerng_status lanerng_fill_geometric_u64(struct lanerng_rng *rng, double p, uint64_t *out, size_t n);

// Prepares `lanerng_geometric_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_geometric_u64(double p, struct lanerng_prepared_u64 *out);

// One variate of a prepared distribution. NaN on error.
double lanerng_draw_f64(struct lanerng_rng *rng, const struct lanerng_prepared_f64 *distribution);

// `n` values of `lanerng_draw_f64`.
lanerng_status lanerng_draw_many_f64(struct lanerng_rng *rng,
                                     const struct lanerng_prepared_f64 *distribution,
                                     double *out,
                                     size_t n);

// `lanerng_draw_f64` with words from an engine of the caller's.
double lanerng_draw_from_f64(struct lanerng_source *source, const struct lanerng_prepared_f64 *distribution);

// One variate of a prepared distribution. NaN on error.
float lanerng_draw_f32(struct lanerng_rng *rng, const struct lanerng_prepared_f32 *distribution);

// `n` values of `lanerng_draw_f32`.
lanerng_status lanerng_draw_many_f32(struct lanerng_rng *rng,
                                     const struct lanerng_prepared_f32 *distribution,
                                     float *out,
                                     size_t n);

// `lanerng_draw_f32` with words from an engine of the caller's.
float lanerng_draw_from_f32(struct lanerng_source *source, const struct lanerng_prepared_f32 *distribution);

// One variate of a prepared distribution. `UINT64_MAX` on error.
uint64_t lanerng_draw_u64(struct lanerng_rng *rng, const struct lanerng_prepared_u64 *distribution);

// `n` values of `lanerng_draw_u64`.
lanerng_status lanerng_draw_many_u64(struct lanerng_rng *rng,
                                     const struct lanerng_prepared_u64 *distribution,
                                     uint64_t *out,
                                     size_t n);

// `lanerng_draw_u64` with words from an engine of the caller's.
uint64_t lanerng_draw_from_u64(struct lanerng_source *source,
                               const struct lanerng_prepared_u64 *distribution);

// One variate of a prepared distribution. `UINT32_MAX` on error.
uint32_t lanerng_draw_u32(struct lanerng_rng *rng, const struct lanerng_prepared_u32 *distribution);

// `n` values of `lanerng_draw_u32`.
lanerng_status lanerng_draw_many_u32(struct lanerng_rng *rng,
                                     const struct lanerng_prepared_u32 *distribution,
                                     uint32_t *out,
                                     size_t n);

// `lanerng_draw_u32` with words from an engine of the caller's.
uint32_t lanerng_draw_from_u32(struct lanerng_source *source,
                               const struct lanerng_prepared_u32 *distribution);

// One variate of a prepared distribution. `INT64_MAX` on error.
int64_t lanerng_draw_i64(struct lanerng_rng *rng, const struct lanerng_prepared_i64 *distribution);

// `n` values of `lanerng_draw_i64`.
lanerng_status lanerng_draw_many_i64(struct lanerng_rng *rng,
                                     const struct lanerng_prepared_i64 *distribution,
                                     int64_t *out,
                                     size_t n);

// `lanerng_draw_i64` with words from an engine of the caller's.
int64_t lanerng_draw_from_i64(struct lanerng_source *source, const struct lanerng_prepared_i64 *distribution);

// One variate of a prepared distribution. `INT32_MAX` on error.
int32_t lanerng_draw_i32(struct lanerng_rng *rng, const struct lanerng_prepared_i32 *distribution);

// `n` values of `lanerng_draw_i32`.
lanerng_status lanerng_draw_many_i32(struct lanerng_rng *rng,
                                     const struct lanerng_prepared_i32 *distribution,
                                     int32_t *out,
                                     size_t n);

// `lanerng_draw_i32` with words from an engine of the caller's.
int32_t lanerng_draw_from_i32(struct lanerng_source *source, const struct lanerng_prepared_i32 *distribution);

// One variate of a prepared distribution. `UINT8_MAX` on error.
uint8_t lanerng_draw_u8(struct lanerng_rng *rng, const struct lanerng_prepared_u8 *distribution);

// `n` values of `lanerng_draw_u8`.
lanerng_status lanerng_draw_many_u8(struct lanerng_rng *rng,
                                    const struct lanerng_prepared_u8 *distribution,
                                    uint8_t *out,
                                    size_t n);

// `lanerng_draw_u8` with words from an engine of the caller's.
uint8_t lanerng_draw_from_u8(struct lanerng_source *source, const struct lanerng_prepared_u8 *distribution);

// Builds an alias table of `count` entries from as many weights: finite, none negative and one positive.
lanerng_status lanerng_alias_build(const double *weights, size_t count, struct lanerng_alias_entry *table);

// An index with a probability proportional to its weight in the table; `SIZE_MAX` on error.
size_t lanerng_weighted(struct lanerng_rng *rng, const struct lanerng_alias_entry *table, size_t count);

// `n` values of `lanerng_weighted`.
lanerng_status lanerng_fill_weighted(struct lanerng_rng *rng,
                                     const struct lanerng_alias_entry *table,
                                     size_t count,
                                     size_t *out,
                                     size_t n);

// Prepares `lanerng_weighted`. The table must stay where it is, unchanged, for as long as `out` is used.
lanerng_status lanerng_prepare_weighted(const struct lanerng_alias_entry *table,
                                        size_t count,
                                        struct lanerng_prepared_u64 *out);

// Puts `n` items of `size` bytes each in a uniformly random order.
lanerng_status lanerng_shuffle(struct lanerng_rng *rng, void *items, size_t n, size_t size);

// `n` different integers below `population`, every selection and order equally likely.
lanerng_status lanerng_sample_distinct(struct lanerng_rng *rng, uint64_t population, uint64_t *out, size_t n);

// The engine's standard seeding.
lanerng_status lanerng_xoshiro128pp_seed(struct lanerng_xoshiro128pp_state *state, uint64_t seed);

// The next word; 0 for null.
uint32_t lanerng_xoshiro128pp_next(struct lanerng_xoshiro128pp_state *state);

// Moves one substream, 2^64 words, ahead.
lanerng_status lanerng_xoshiro128pp_jump(struct lanerng_xoshiro128pp_state *state);

// Moves one stream, 2^96 words, ahead.
lanerng_status lanerng_xoshiro128pp_long_jump(struct lanerng_xoshiro128pp_state *state);

// The engine's standard seeding.
lanerng_status lanerng_xoroshiro128pp_seed(struct lanerng_xoroshiro128pp_state *state, uint64_t seed);

// The next word; 0 for null.
uint64_t lanerng_xoroshiro128pp_next(struct lanerng_xoroshiro128pp_state *state);

// Moves one substream, 2^64 words, ahead.
lanerng_status lanerng_xoroshiro128pp_jump(struct lanerng_xoroshiro128pp_state *state);

// Moves one stream, 2^96 words, ahead.
lanerng_status lanerng_xoroshiro128pp_long_jump(struct lanerng_xoroshiro128pp_state *state);

// The engine's standard seeding.
lanerng_status lanerng_xoshiro256pp_seed(struct lanerng_xoshiro256pp_state *state, uint64_t seed);

// The next word; 0 for null.
uint64_t lanerng_xoshiro256pp_next(struct lanerng_xoshiro256pp_state *state);

// Moves one substream, 2^128 words, ahead.
lanerng_status lanerng_xoshiro256pp_jump(struct lanerng_xoshiro256pp_state *state);

// Moves one stream, 2^192 words, ahead.
lanerng_status lanerng_xoshiro256pp_long_jump(struct lanerng_xoshiro256pp_state *state);

// The engine's standard seeding.
lanerng_status lanerng_splitmix64_seed(struct lanerng_splitmix64_state *state, uint64_t seed);

// The next word; 0 for null.
uint64_t lanerng_splitmix64_next(struct lanerng_splitmix64_state *state);

// The engine's standard seeding.
lanerng_status lanerng_sfc64_seed(struct lanerng_sfc64_state *state, uint64_t seed);

// The next word; 0 for null.
uint64_t lanerng_sfc64_next(struct lanerng_sfc64_state *state);

// The engine's standard seeding.
lanerng_status lanerng_pcg64dxsm_seed(struct lanerng_pcg64dxsm_state *state, uint64_t seed);

// The next word; 0 for null.
uint64_t lanerng_pcg64dxsm_next(struct lanerng_pcg64dxsm_state *state);

// The engine's standard seeding.
lanerng_status lanerng_lfsr113_seed(struct lanerng_lfsr113_state *state, uint64_t seed);

// The next word; 0 for null.
uint32_t lanerng_lfsr113_next(struct lanerng_lfsr113_state *state);

// The key of a seed: its low half, its high half, and 0.
lanerng_key lanerng_key_new(uint64_t seed);

// The key for step, purpose or replica number `n`. It has no relation to the values of id `n`.
lanerng_key lanerng_key_child(lanerng_key key, uint64_t n);

// One id for the pair of particles `a` and `b`, in either order: the smaller, plus 2^32 times the larger.
uint64_t lanerng_pair_id(uint32_t a, uint32_t b);

// The instruction set of keyed draws, as `lanerng_backend` names it. It starts as the CPU's widest.
const char *lanerng_keyed_backend(void);

// Sets the instruction set of keyed draws, by name, for the whole process. No value changes.
lanerng_status lanerng_keyed_set_backend(const char *backend);

// `width` words for each id.
lanerng_status lanerng_keyed_u32(const struct lanerng_batch *batch, uint32_t *out);

// `lanerng_keyed_u32` from up to `threads` threads. No value depends on their number. Short batches, and systems
// without POSIX threads, use one.
lanerng_status lanerng_keyed_parallel_u32(const struct lanerng_batch *batch,
                                          size_t threads,
                                          uint32_t *out);

// `width` words for each id.
lanerng_status lanerng_keyed_u64(const struct lanerng_batch *batch, uint64_t *out);

// `lanerng_keyed_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_u64(const struct lanerng_batch *batch, size_t threads, uint64_t *out);

// `width` values in [0, 1) for each id.
lanerng_status lanerng_keyed_f32(const struct lanerng_batch *batch, float *out);

// `lanerng_keyed_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_f32(const struct lanerng_batch *batch, size_t threads, float *out);

// `width` values in [0, 1) for each id.
lanerng_status lanerng_keyed_f64(const struct lanerng_batch *batch, double *out);

// `lanerng_keyed_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_f64(const struct lanerng_batch *batch, size_t threads, double *out);

// `width` bytes for each id.
lanerng_status lanerng_keyed_bytes(const struct lanerng_batch *batch, void *out);

// `lanerng_keyed_bytes` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_bytes(const struct lanerng_batch *batch, size_t threads, void *out);

// `width` values of `lanerng_weighted` for each id, all by one table of `count` entries.
lanerng_status lanerng_keyed_weighted(const struct lanerng_batch *batch,
                                      const struct lanerng_alias_entry *table,
                                      size_t count,
                                      size_t *out);

// `lanerng_keyed_weighted` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_weighted(const struct lanerng_batch *batch,
                                               size_t threads,
                                               const struct lanerng_alias_entry *table,
                                               size_t count,
                                               size_t *out);

// `width` values of `lanerng_uniform_f64` for each id.
lanerng_status lanerng_keyed_uniform_f64(const struct lanerng_batch *batch,
                                         const double *low,
                                         size_t low_stride,
                                         const double *high,
                                         size_t high_stride,
                                         double *out);

// `lanerng_keyed_uniform_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_uniform_f64(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const double *low,
                                                  size_t low_stride,
                                                  const double *high,
                                                  size_t high_stride,
                                                  double *out);

// Checks as `lanerng_keyed_uniform_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_uniform_f64(const struct lanerng_batch *batch,
                                               const double *low,
                                               size_t low_stride,
                                               const double *high,
                                               size_t high_stride,
                                               size_t *element);

// `width` values of `lanerng_uniform_f32` for each id.
lanerng_status lanerng_keyed_uniform_f32(const struct lanerng_batch *batch,
                                         const float *low,
                                         size_t low_stride,
                                         const float *high,
                                         size_t high_stride,
                                         float *out);

// `lanerng_keyed_uniform_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_uniform_f32(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const float *low,
                                                  size_t low_stride,
                                                  const float *high,
                                                  size_t high_stride,
                                                  float *out);

// Checks as `lanerng_keyed_uniform_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_uniform_f32(const struct lanerng_batch *batch,
                                               const float *low,
                                               size_t low_stride,
                                               const float *high,
                                               size_t high_stride,
                                               size_t *element);

// `width` values of `lanerng_open_unit_f64` for each id.
lanerng_status lanerng_keyed_open_unit_f64(const struct lanerng_batch *batch, double *out);

// `lanerng_keyed_open_unit_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_open_unit_f64(const struct lanerng_batch *batch,
                                                    size_t threads,
                                                    double *out);

// `width` values of `lanerng_open_unit_f32` for each id.
lanerng_status lanerng_keyed_open_unit_f32(const struct lanerng_batch *batch, float *out);

// `lanerng_keyed_open_unit_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_open_unit_f32(const struct lanerng_batch *batch,
                                                    size_t threads,
                                                    float *out);

// `width` values of `lanerng_normal_f64` for each id.
lanerng_status lanerng_keyed_normal_f64(const struct lanerng_batch *batch,
                                        const double *mean,
                                        size_t mean_stride,
                                        const double *sd,
                                        size_t sd_stride,
                                        double *out);

// `lanerng_keyed_normal_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_normal_f64(const struct lanerng_batch *batch,
                                                 size_t threads,
                                                 const double *mean,
                                                 size_t mean_stride,
                                                 const double *sd,
                                                 size_t sd_stride,
                                                 double *out);

// Checks as `lanerng_keyed_normal_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_normal_f64(const struct lanerng_batch *batch,
                                              const double *mean,
                                              size_t mean_stride,
                                              const double *sd,
                                              size_t sd_stride,
                                              size_t *element);

// `width` values of `lanerng_normal_f32` for each id.
lanerng_status lanerng_keyed_normal_f32(const struct lanerng_batch *batch,
                                        const float *mean,
                                        size_t mean_stride,
                                        const float *sd,
                                        size_t sd_stride,
                                        float *out);

// `lanerng_keyed_normal_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_normal_f32(const struct lanerng_batch *batch,
                                                 size_t threads,
                                                 const float *mean,
                                                 size_t mean_stride,
                                                 const float *sd,
                                                 size_t sd_stride,
                                                 float *out);

// Checks as `lanerng_keyed_normal_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_normal_f32(const struct lanerng_batch *batch,
                                              const float *mean,
                                              size_t mean_stride,
                                              const float *sd,
                                              size_t sd_stride,
                                              size_t *element);

// `width` values of `lanerng_normal_inverse_f64` for each id.
lanerng_status lanerng_keyed_normal_inverse_f64(const struct lanerng_batch *batch,
                                                const double *mean,
                                                size_t mean_stride,
                                                const double *sd,
                                                size_t sd_stride,
                                                double *out);

// `lanerng_keyed_normal_inverse_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_normal_inverse_f64(const struct lanerng_batch *batch,
                                                         size_t threads,
                                                         const double *mean,
                                                         size_t mean_stride,
                                                         const double *sd,
                                                         size_t sd_stride,
                                                         double *out);

// Checks as `lanerng_keyed_normal_inverse_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_normal_inverse_f64(const struct lanerng_batch *batch,
                                                      const double *mean,
                                                      size_t mean_stride,
                                                      const double *sd,
                                                      size_t sd_stride,
                                                      size_t *element);

// `width` values of `lanerng_normal_inverse_f32` for each id.
lanerng_status lanerng_keyed_normal_inverse_f32(const struct lanerng_batch *batch,
                                                const float *mean,
                                                size_t mean_stride,
                                                const float *sd,
                                                size_t sd_stride,
                                                float *out);

// `lanerng_keyed_normal_inverse_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_normal_inverse_f32(const struct lanerng_batch *batch,
                                                         size_t threads,
                                                         const float *mean,
                                                         size_t mean_stride,
                                                         const float *sd,
                                                         size_t sd_stride,
                                                         float *out);

// Checks as `lanerng_keyed_normal_inverse_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_normal_inverse_f32(const struct lanerng_batch *batch,
                                                      const float *mean,
                                                      size_t mean_stride,
                                                      const float *sd,
                                                      size_t sd_stride,
                                                      size_t *element);

// `width` values of `lanerng_lognormal_f64` for each id.
lanerng_status lanerng_keyed_lognormal_f64(const struct lanerng_batch *batch,
                                           const double *mean,
                                           size_t mean_stride,
                                           const double *sd,
                                           size_t sd_stride,
                                           double *out);

// `lanerng_keyed_lognormal_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_lognormal_f64(const struct lanerng_batch *batch,
                                                    size_t threads,
                                                    const double *mean,
                                                    size_t mean_stride,
                                                    const double *sd,
                                                    size_t sd_stride,
                                                    double *out);

// Checks as `lanerng_keyed_lognormal_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_lognormal_f64(const struct lanerng_batch *batch,
                                                 const double *mean,
                                                 size_t mean_stride,
                                                 const double *sd,
                                                 size_t sd_stride,
                                                 size_t *element);

// `width` values of `lanerng_lognormal_f32` for each id.
lanerng_status lanerng_keyed_lognormal_f32(const struct lanerng_batch *batch,
                                           const float *mean,
                                           size_t mean_stride,
                                           const float *sd,
                                           size_t sd_stride,
                                           float *out);

// `lanerng_keyed_lognormal_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_lognormal_f32(const struct lanerng_batch *batch,
                                                    size_t threads,
                                                    const float *mean,
                                                    size_t mean_stride,
                                                    const float *sd,
                                                    size_t sd_stride,
                                                    float *out);

// Checks as `lanerng_keyed_lognormal_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_lognormal_f32(const struct lanerng_batch *batch,
                                                 const float *mean,
                                                 size_t mean_stride,
                                                 const float *sd,
                                                 size_t sd_stride,
                                                 size_t *element);

// `width` values of `lanerng_exponential_f64` for each id.
lanerng_status lanerng_keyed_exponential_f64(const struct lanerng_batch *batch,
                                             const double *rate,
                                             size_t rate_stride,
                                             double *out);

// `lanerng_keyed_exponential_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_exponential_f64(const struct lanerng_batch *batch,
                                                      size_t threads,
                                                      const double *rate,
                                                      size_t rate_stride,
                                                      double *out);

// Checks as `lanerng_keyed_exponential_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_exponential_f64(const struct lanerng_batch *batch,
                                                   const double *rate,
                                                   size_t rate_stride,
                                                   size_t *element);

// `width` values of `lanerng_exponential_f32` for each id.
lanerng_status lanerng_keyed_exponential_f32(const struct lanerng_batch *batch,
                                             const float *rate,
                                             size_t rate_stride,
                                             float *out);

// `lanerng_keyed_exponential_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_exponential_f32(const struct lanerng_batch *batch,
                                                      size_t threads,
                                                      const float *rate,
                                                      size_t rate_stride,
                                                      float *out);

// Checks as `lanerng_keyed_exponential_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_exponential_f32(const struct lanerng_batch *batch,
                                                   const float *rate,
                                                   size_t rate_stride,
                                                   size_t *element);

// `width` values of `lanerng_gamma_f64` for each id.
lanerng_status lanerng_keyed_gamma_f64(const struct lanerng_batch *batch,
                                       const double *shape,
                                       size_t shape_stride,
                                       const double *scale,
                                       size_t scale_stride,
                                       double *out);

// `lanerng_keyed_gamma_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_gamma_f64(const struct lanerng_batch *batch,
                                                size_t threads,
                                                const double *shape,
                                                size_t shape_stride,
                                                const double *scale,
                                                size_t scale_stride,
                                                double *out);

// Checks as `lanerng_keyed_gamma_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_gamma_f64(const struct lanerng_batch *batch,
                                             const double *shape,
                                             size_t shape_stride,
                                             const double *scale,
                                             size_t scale_stride,
                                             size_t *element);

// `width` values of `lanerng_gamma_f32` for each id.
lanerng_status lanerng_keyed_gamma_f32(const struct lanerng_batch *batch,
                                       const float *shape,
                                       size_t shape_stride,
                                       const float *scale,
                                       size_t scale_stride,
                                       float *out);

// `lanerng_keyed_gamma_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_gamma_f32(const struct lanerng_batch *batch,
                                                size_t threads,
                                                const float *shape,
                                                size_t shape_stride,
                                                const float *scale,
                                                size_t scale_stride,
                                                float *out);

// Checks as `lanerng_keyed_gamma_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_gamma_f32(const struct lanerng_batch *batch,
                                             const float *shape,
                                             size_t shape_stride,
                                             const float *scale,
                                             size_t scale_stride,
                                             size_t *element);

// `width` values of `lanerng_chi_squared_f64` for each id.
lanerng_status lanerng_keyed_chi_squared_f64(const struct lanerng_batch *batch,
                                             const double *freedom,
                                             size_t freedom_stride,
                                             double *out);

// `lanerng_keyed_chi_squared_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_chi_squared_f64(const struct lanerng_batch *batch,
                                                      size_t threads,
                                                      const double *freedom,
                                                      size_t freedom_stride,
                                                      double *out);

// Checks as `lanerng_keyed_chi_squared_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_chi_squared_f64(const struct lanerng_batch *batch,
                                                   const double *freedom,
                                                   size_t freedom_stride,
                                                   size_t *element);

// `width` values of `lanerng_chi_squared_f32` for each id.
lanerng_status lanerng_keyed_chi_squared_f32(const struct lanerng_batch *batch,
                                             const float *freedom,
                                             size_t freedom_stride,
                                             float *out);

// `lanerng_keyed_chi_squared_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_chi_squared_f32(const struct lanerng_batch *batch,
                                                      size_t threads,
                                                      const float *freedom,
                                                      size_t freedom_stride,
                                                      float *out);

// Checks as `lanerng_keyed_chi_squared_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_chi_squared_f32(const struct lanerng_batch *batch,
                                                   const float *freedom,
                                                   size_t freedom_stride,
                                                   size_t *element);

// `width` values of `lanerng_weibull_f64` for each id.
lanerng_status lanerng_keyed_weibull_f64(const struct lanerng_batch *batch,
                                         const double *shape,
                                         size_t shape_stride,
                                         const double *scale,
                                         size_t scale_stride,
                                         double *out);

// `lanerng_keyed_weibull_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_weibull_f64(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const double *shape,
                                                  size_t shape_stride,
                                                  const double *scale,
                                                  size_t scale_stride,
                                                  double *out);

// Checks as `lanerng_keyed_weibull_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_weibull_f64(const struct lanerng_batch *batch,
                                               const double *shape,
                                               size_t shape_stride,
                                               const double *scale,
                                               size_t scale_stride,
                                               size_t *element);

// `width` values of `lanerng_weibull_f32` for each id.
lanerng_status lanerng_keyed_weibull_f32(const struct lanerng_batch *batch,
                                         const float *shape,
                                         size_t shape_stride,
                                         const float *scale,
                                         size_t scale_stride,
                                         float *out);

// `lanerng_keyed_weibull_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_weibull_f32(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const float *shape,
                                                  size_t shape_stride,
                                                  const float *scale,
                                                  size_t scale_stride,
                                                  float *out);

// Checks as `lanerng_keyed_weibull_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_weibull_f32(const struct lanerng_batch *batch,
                                               const float *shape,
                                               size_t shape_stride,
                                               const float *scale,
                                               size_t scale_stride,
                                               size_t *element);

// `width` values of `lanerng_beta_f64` for each id.
lanerng_status lanerng_keyed_beta_f64(const struct lanerng_batch *batch,
                                      const double *a,
                                      size_t a_stride,
                                      const double *b,
                                      size_t b_stride,
                                      double *out);

// `lanerng_keyed_beta_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_beta_f64(const struct lanerng_batch *batch,
                                               size_t threads,
                                               const double *a,
                                               size_t a_stride,
                                               const double *b,
                                               size_t b_stride,
                                               double *out);

// Checks as `lanerng_keyed_beta_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_beta_f64(const struct lanerng_batch *batch,
                                            const double *a,
                                            size_t a_stride,
                                            const double *b,
                                            size_t b_stride,
                                            size_t *element);

// `width` values of `lanerng_student_t_f64` for each id.
lanerng_status lanerng_keyed_student_t_f64(const struct lanerng_batch *batch,
                                           const double *freedom,
                                           size_t freedom_stride,
                                           double *out);

// `lanerng_keyed_student_t_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_student_t_f64(const struct lanerng_batch *batch,
                                                    size_t threads,
                                                    const double *freedom,
                                                    size_t freedom_stride,
                                                    double *out);

// Checks as `lanerng_keyed_student_t_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_student_t_f64(const struct lanerng_batch *batch,
                                                 const double *freedom,
                                                 size_t freedom_stride,
                                                 size_t *element);

// `width` values of `lanerng_below_u32` for each id.
lanerng_status lanerng_keyed_below_u32(const struct lanerng_batch *batch,
                                       const uint32_t *bound,
                                       size_t bound_stride,
                                       uint32_t *out);

// `lanerng_keyed_below_u32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_below_u32(const struct lanerng_batch *batch,
                                                size_t threads,
                                                const uint32_t *bound,
                                                size_t bound_stride,
                                                uint32_t *out);

// Checks as `lanerng_keyed_below_u32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_below_u32(const struct lanerng_batch *batch,
                                             const uint32_t *bound,
                                             size_t bound_stride,
                                             size_t *element);

// `width` values of `lanerng_below_u64` for each id.
lanerng_status lanerng_keyed_below_u64(const struct lanerng_batch *batch,
                                       const uint64_t *bound,
                                       size_t bound_stride,
                                       uint64_t *out);

// `lanerng_keyed_below_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_below_u64(const struct lanerng_batch *batch,
                                                size_t threads,
                                                const uint64_t *bound,
                                                size_t bound_stride,
                                                uint64_t *out);

// Checks as `lanerng_keyed_below_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_below_u64(const struct lanerng_batch *batch,
                                             const uint64_t *bound,
                                             size_t bound_stride,
                                             size_t *element);

// `width` values of `lanerng_between_u32` for each id.
lanerng_status lanerng_keyed_between_u32(const struct lanerng_batch *batch,
                                         const uint32_t *low,
                                         size_t low_stride,
                                         const uint32_t *high,
                                         size_t high_stride,
                                         uint32_t *out);

// `lanerng_keyed_between_u32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_between_u32(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const uint32_t *low,
                                                  size_t low_stride,
                                                  const uint32_t *high,
                                                  size_t high_stride,
                                                  uint32_t *out);

// Checks as `lanerng_keyed_between_u32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_between_u32(const struct lanerng_batch *batch,
                                               const uint32_t *low,
                                               size_t low_stride,
                                               const uint32_t *high,
                                               size_t high_stride,
                                               size_t *element);

// `width` values of `lanerng_between_u64` for each id.
lanerng_status lanerng_keyed_between_u64(const struct lanerng_batch *batch,
                                         const uint64_t *low,
                                         size_t low_stride,
                                         const uint64_t *high,
                                         size_t high_stride,
                                         uint64_t *out);

// `lanerng_keyed_between_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_between_u64(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const uint64_t *low,
                                                  size_t low_stride,
                                                  const uint64_t *high,
                                                  size_t high_stride,
                                                  uint64_t *out);

// Checks as `lanerng_keyed_between_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_between_u64(const struct lanerng_batch *batch,
                                               const uint64_t *low,
                                               size_t low_stride,
                                               const uint64_t *high,
                                               size_t high_stride,
                                               size_t *element);

// `width` values of `lanerng_between_i32` for each id.
lanerng_status lanerng_keyed_between_i32(const struct lanerng_batch *batch,
                                         const int32_t *low,
                                         size_t low_stride,
                                         const int32_t *high,
                                         size_t high_stride,
                                         int32_t *out);

// `lanerng_keyed_between_i32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_between_i32(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const int32_t *low,
                                                  size_t low_stride,
                                                  const int32_t *high,
                                                  size_t high_stride,
                                                  int32_t *out);

// Checks as `lanerng_keyed_between_i32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_between_i32(const struct lanerng_batch *batch,
                                               const int32_t *low,
                                               size_t low_stride,
                                               const int32_t *high,
                                               size_t high_stride,
                                               size_t *element);

// `width` values of `lanerng_between_i64` for each id.
lanerng_status lanerng_keyed_between_i64(const struct lanerng_batch *batch,
                                         const int64_t *low,
                                         size_t low_stride,
                                         const int64_t *high,
                                         size_t high_stride,
                                         int64_t *out);

// `lanerng_keyed_between_i64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_between_i64(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const int64_t *low,
                                                  size_t low_stride,
                                                  const int64_t *high,
                                                  size_t high_stride,
                                                  int64_t *out);

// Checks as `lanerng_keyed_between_i64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_between_i64(const struct lanerng_batch *batch,
                                               const int64_t *low,
                                               size_t low_stride,
                                               const int64_t *high,
                                               size_t high_stride,
                                               size_t *element);

// `width` values of `lanerng_bernoulli` for each id.
lanerng_status lanerng_keyed_bernoulli(const struct lanerng_batch *batch,
                                       const double *p,
                                       size_t p_stride,
                                       uint8_t *out);

// `lanerng_keyed_bernoulli` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_bernoulli(const struct lanerng_batch *batch,
                                                size_t threads,
                                                const double *p,
                                                size_t p_stride,
                                                uint8_t *out);

// Checks as `lanerng_keyed_bernoulli` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_bernoulli(const struct lanerng_batch *batch,
                                             const double *p,
                                             size_t p_stride,
                                             size_t *element);

// `width` values of `lanerng_poisson_u64` for each id.
lanerng_status lanerng_keyed_poisson_u64(const struct lanerng_batch *batch,
                                         const double *mean,
                                         size_t mean_stride,
                                         uint64_t *out);

// `lanerng_keyed_poisson_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_poisson_u64(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const double *mean,
                                                  size_t mean_stride,
                                                  uint64_t *out);

// Checks as `lanerng_keyed_poisson_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_poisson_u64(const struct lanerng_batch *batch,
                                               const double *mean,
                                               size_t mean_stride,
                                               size_t *element);

// `width` values of `lanerng_binomial_u64` for each id.
lanerng_status lanerng_keyed_binomial_u64(const struct lanerng_batch *batch,
                                          const uint64_t *trials,
                                          size_t trials_stride,
                                          const double *p,
                                          size_t p_stride,
                                          uint64_t *out);

// `lanerng_keyed_binomial_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_binomial_u64(const struct lanerng_batch *batch,
                                                   size_t threads,
                                                   const uint64_t *trials,
                                                   size_t trials_stride,
                                                   const double *p,
                                                   size_t p_stride,
                                                   uint64_t *out);

// Checks as `lanerng_keyed_binomial_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_binomial_u64(const struct lanerng_batch *batch,
                                                const uint64_t *trials,
                                                size_t trials_stride,
                                                const double *p,
                                                size_t p_stride,
                                                size_t *element);

// `width` values of `lanerng_geometric_u64` for each id.
lanerng_status lanerng_keyed_geometric_u64(const struct lanerng_batch *batch,
                                           const double *p,
                                           size_t p_stride,
                                           uint64_t *out);

// `lanerng_keyed_geometric_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_geometric_u64(const struct lanerng_batch *batch,
                                                    size_t threads,
                                                    const double *p,
                                                    size_t p_stride,
                                                    uint64_t *out);

// Checks as `lanerng_keyed_geometric_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_geometric_u64(const struct lanerng_batch *batch,
                                                 const double *p,
                                                 size_t p_stride,
                                                 size_t *element);

// The block of 4 words for a key of 2 words and a counter of 4, each least significant first.
lanerng_status lanerng_philox4x32_10(const uint32_t *key, const uint32_t *counter, uint32_t *out);

// The block of 4 words for a key of 2 words and a counter of 4, each least significant first.
lanerng_status lanerng_philox4x64_10(const uint64_t *key, const uint64_t *counter, uint64_t *out);

// The block of 4 words for a key of 4 words and a counter of 4, each least significant first.
lanerng_status lanerng_threefry4x64_20(const uint64_t *key, const uint64_t *counter, uint64_t *out);

// For `lanerng_gsl.h`: the `gsl_rng_type` of an engine; null if there is no such engine. Not on bare metal.
const void *lanerng_gsl_type_of_engine(const char *engine);

// For `lanerng_gsl.h`: the `gsl_rng_type` with the values of `gsl_rng_mt19937`. Not on bare metal.
const void *lanerng_gsl_type_like_mt19937(void);

// For `lanerng_gsl.h`: the generator in the `state` of a `gsl_rng` of one of those types; null for null.
// Not on bare metal.
struct lanerng_rng *lanerng_gsl_generator(void *state);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* LANERNG_H */

#include "lanerng_inline.h"
