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

// The fewest bytes for lanerng_sobol_init, and enough for lanerng_bridge_init, as constants for static memory.
#define LANERNG_SOBOL_LEAST_SIZE(dimension) (64 + 132 * (size_t)(dimension))
#define LANERNG_BRIDGE_SIZE(count) (64 + 40 * (size_t)(count))

// Success.
#define LANERNG_OK 0

// The alignment at which a generator is fastest. It needs only 8.
#define LANERNG_STATE_ALIGN 64

// Enough memory for a generator of any engine. It may grow in a later release; see `lanerng_state_size`.
#define LANERNG_STATE_SIZE_MAX 11008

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

// The largest dimension of Sobol' points.
#define LANERNG_SOBOL_MAX_DIMENSION 21201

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
  // The memory is not aligned to 8 bytes.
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
  // An array does not have the length that the number of elements needs.
  LANERNG_ERROR_WRONG_LENGTH = 50,
  // The output overlaps the ids, a parameter or another input.
  LANERNG_ERROR_OVERLAP = 51,
  // The location is not finite.
  LANERNG_ERROR_BAD_LOCATION = 52,
  // The standard deviation of a truncated normal is not positive and finite.
  LANERNG_ERROR_BAD_POSITIVE_DEVIATION = 53,
  // The lower bound is not below the upper.
  LANERNG_ERROR_BAD_BOUNDS = 54,
  // The mode is outside the range.
  LANERNG_ERROR_BAD_MODE = 55,
  // The concentration is negative or not finite.
  LANERNG_ERROR_BAD_CONCENTRATION = 56,
  // The mean of an inverse Gaussian is not positive and finite.
  LANERNG_ERROR_BAD_POSITIVE_MEAN = 57,
  // The number of successes is not positive and finite.
  LANERNG_ERROR_BAD_SUCCESSES = 58,
  // The probability of a success is not above 0 and at most 1.
  LANERNG_ERROR_BAD_SUCCESS_PROBABILITY = 59,
  // The items of all kinds are more than 2^64 - 1 together.
  LANERNG_ERROR_POPULATION_TOO_LARGE = 60,
  // The dimension is 0.
  LANERNG_ERROR_BAD_DIMENSION = 61,
  // The length of an array does not suit the dimension, or another array.
  LANERNG_ERROR_MISMATCHED_LENGTHS = 62,
  // An entry of a covariance or a factor is not finite.
  LANERNG_ERROR_BAD_MATRIX = 63,
  // The covariance is not symmetric.
  LANERNG_ERROR_NOT_SYMMETRIC = 64,
  // The covariance is not positive semi-definite.
  LANERNG_ERROR_NOT_POSITIVE_SEMI_DEFINITE = 65,
  // One of the probabilities is negative or not finite, or none is positive.
  LANERNG_ERROR_BAD_PROBABILITIES = 66,
  // The edges of the pieces are too few, are not finite, or do not increase.
  LANERNG_ERROR_BAD_EDGES = 67,
  // The sample is larger than the number of positive weights.
  LANERNG_ERROR_TOO_FEW_WEIGHTS = 68,
  // The vectors of one id take more than 2^24 variates.
  LANERNG_ERROR_TOO_MANY_VALUES = 69,
  // A count, an id, or the number of a stream or child is negative.
  LANERNG_ERROR_NEGATIVE = 70,
  // An argument or a variate does not fit its integer type.
  LANERNG_ERROR_DOES_NOT_FIT = 71,
  // The prepared distribution draws from a table, and was prepared by another process.
  LANERNG_ERROR_TABLE_OF_ANOTHER_PROCESS = 72,
  // `gsl_rng_fread` has read what another type of generator wrote.
  LANERNG_ERROR_FOREIGN_GSL_STATE = 73,
  // The noncentrality is negative or not finite.
  LANERNG_ERROR_BAD_NONCENTRALITY = 74,
  // The `p` of a logarithmic series is not from 0 to below 1.
  LANERNG_ERROR_BAD_SERIES_PROBABILITY = 75,
  // A Zipf exponent is not positive, or is at most 1 without a last value.
  LANERNG_ERROR_BAD_EXPONENT = 76,
  // The last value of a Zipf distribution is above 9.2e18.
  LANERNG_ERROR_BAD_LAST_VALUE = 77,
  // The dimension of Sobol' points is above 21201, or above 256 with the small set of direction numbers.
  LANERNG_ERROR_DIMENSION_TOO_LARGE = 78,
  // The points run past number 2^32 - 1.
  LANERNG_ERROR_PAST_LAST_POINT = 79,
  // The times of a bridge are none, are negative or not finite, or do not increase.
  LANERNG_ERROR_BAD_TIMES = 80,
  // A bridge has no factor, or 2^32 or more normals in a row.
  LANERNG_ERROR_BAD_FACTORS = 81,
  // The memory holds no Sobol' table, or no bridge.
  LANERNG_ERROR_NOT_A_TABLE = 82,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum lanerng_error lanerng_error;
#else
typedef int32_t lanerng_error;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Turns rows of standard normals into standard Brownian motions from 0 at time 0. A row has `times * factors` normals, and
// so has its result: factor f at time number k is at `k * factors + f`. The first `factors` normals give the ends of the
// paths, the next their values at the middle one of the times, and so on by halves. Any number of threads may use a bridge.
// One from `lanerng_bridge_init` may be copied with `memcpy` to memory that is aligned to 8.
typedef struct lanerng_bridge lanerng_bridge;

// A generator. One made by `lanerng_init` holds no address, so it may be copied with `memcpy` to any memory that
// is aligned to 8.
typedef struct lanerng_rng lanerng_rng;

// The table of a Sobol' sequence, which has 2^32 points in Gray-code order, from point 0. It holds no position, so any
// number of threads may use it. One from `lanerng_sobol_init` may be copied with `memcpy` to memory that is aligned to 8.
typedef struct lanerng_sobol lanerng_sobol;

// `LANERNG_OK`, or a `lanerng_error`.
typedef int lanerng_status;

// Gets the name of the function that was refused, and the cause. See `lanerng_set_error_handler`.
typedef void (*lanerng_error_handler)(const char *call, lanerng_status status);

// `const char *`. The caller promises that it is null, or points to bytes that end with a NUL and do not
// change during the call.
typedef const char *Text;

// The element type of a parallel fill: one of `LANERNG_TYPE_*`.
typedef int lanerng_type;

// A distribution of `double`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
// threads, and stored for a later process or release on the same kind of machine.
typedef struct lanerng_prepared_f64 {
  // Tells distributions and parameters apart. It is 0 only in a struct of zeros.
  uint64_t fingerprint;
  uint64_t opaque[27];
} lanerng_prepared_f64;

// A distribution of `float`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
// threads, and stored for a later process or release on the same kind of machine.
typedef struct lanerng_prepared_f32 {
  // Tells distributions and parameters apart. It is 0 only in a struct of zeros.
  uint64_t fingerprint;
  uint64_t opaque[27];
} lanerng_prepared_f32;

// A distribution of `uint32_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
// threads, and stored for a later process or release on the same kind of machine.
typedef struct lanerng_prepared_u32 {
  // Tells distributions and parameters apart. It is 0 only in a struct of zeros.
  uint64_t fingerprint;
  uint64_t opaque[27];
} lanerng_prepared_u32;

// A distribution of `uint64_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
// threads, and stored for a later process or release on the same kind of machine.
typedef struct lanerng_prepared_u64 {
  // Tells distributions and parameters apart. It is 0 only in a struct of zeros.
  uint64_t fingerprint;
  uint64_t opaque[27];
} lanerng_prepared_u64;

// A distribution of `int32_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
// threads, and stored for a later process or release on the same kind of machine.
typedef struct lanerng_prepared_i32 {
  // Tells distributions and parameters apart. It is 0 only in a struct of zeros.
  uint64_t fingerprint;
  uint64_t opaque[27];
} lanerng_prepared_i32;

// A distribution of `int64_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
// threads, and stored for a later process or release on the same kind of machine.
typedef struct lanerng_prepared_i64 {
  // Tells distributions and parameters apart. It is 0 only in a struct of zeros.
  uint64_t fingerprint;
  uint64_t opaque[27];
} lanerng_prepared_i64;

// A distribution of `uint8_t`s that a `lanerng_prepare_*` has checked and set up. It may be copied, shared between
// threads, and stored for a later process or release on the same kind of machine.
typedef struct lanerng_prepared_u8 {
  // Tells distributions and parameters apart. It is 0 only in a struct of zeros.
  uint64_t fingerprint;
  uint64_t opaque[27];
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

// The whole state of a xoshiro128pp.
typedef struct lanerng_xoshiro128pp_state {
  // The state words.
  uint32_t s[4];
} lanerng_xoshiro128pp_state;

// The whole state of a xoroshiro128pp.
typedef struct lanerng_xoroshiro128pp_state {
  // The state words.
  uint64_t s[2];
} lanerng_xoroshiro128pp_state;

// The whole state of a xoshiro256pp.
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

// An item of a weighted sample.
typedef struct lanerng_pick {
  // The index of its weight.
  size_t index;
  // The logarithm of its weight, plus a standard Gumbel variate. A sample comes in the order of falling scores, so
  // samples of the parts of a population can be merged by them.
  double score;
} lanerng_pick;

// One interval of a piecewise density. Its fields are private to the library.
typedef struct lanerng_piece {
  struct lanerng_alias_entry choice;
  double low;
  double width;
  double last;
  double lean;
  uint32_t is_linear;
  uint32_t is_ordinary;
} lanerng_piece;

// `gsl_error`.
typedef void (*lanerng_gsl_error_function)(const char *reason, const char *file, int line, int code);

// For the Fortran module: a parameter, as `lanerng_keyed_*` takes it. The `stride` of a table is its length.
typedef struct lanerng_fortran_parameter {
  const void *values;
  size_t stride;
  // The length of a row.
  size_t row;
} lanerng_fortran_parameter;

// For the Fortran module: the arguments of a `lanerng_keyed_parallel_*` or a `lanerng_each_*`.
typedef struct lanerng_fortran_request {
  // A stream uses only its `count`.
  struct lanerng_batch batch;
  struct lanerng_fortran_parameter parameters[4];
  size_t threads;
  // Of a vector.
  size_t components;
  // The low 31 bits of the FNV-1a hash of what follows `lanerng_keyed_` in the function's name.
  uint32_t distribution;
  // Whether it is a `lanerng_each_*`.
  bool is_of_stream;
} lanerng_fortran_request;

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
// and is aligned to 8, or better to `LANERNG_STATE_ALIGN`. The handle is the address of `memory` and needs no freeing.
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

// Sets the error handler of the whole program, and returns the one before. Null stands for the default.
//
// No integer or bool can mean "refused", as a NaN does among floats, so a single draw of one calls the handler. The
// default prints the call and the cause to stderr and aborts; on bare metal it only aborts. Your own may leave by
// `longjmp`. If it returns, the draw returns the value that its documentation gives for an error, and has drawn
// nothing. Calls that return a status never call it.
lanerng_error_handler lanerng_set_error_handler(lanerng_error_handler replacement);

// For the headers: calls the error handler. `call` is a string.
void lanerng_report_error(Text call, lanerng_status status);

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

// The next four bytes of the stream, little-endian. Null goes to the error handler, and then gives 0.
uint32_t lanerng_u32(struct lanerng_rng *rng);

// The next eight bytes of the stream, little-endian. Null goes to the error handler, and then gives 0.
uint64_t lanerng_u64(struct lanerng_rng *rng);

// A uniform value in [0, 1); NaN for null.
float lanerng_f32(struct lanerng_rng *rng);

// A uniform value in [0, 1); NaN for null.
double lanerng_f64(struct lanerng_rng *rng);

// The next native word, which is what the engine's authors publish. Null goes to the error handler, and then gives 0.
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

// For pools: the ticket for a block that one has just drawn. `previous` is its last. 0 for null.
uint64_t lanerng_issue_ticket(struct lanerng_rng *rng, uint64_t previous);

// For pools: the generator's latest ticket, in exchange for one that is still good; else 0.
uint64_t lanerng_renew_ticket(struct lanerng_rng *rng, uint64_t ticket);

// The standard normal quantile of `p`, to 2e-15 relative; NaN unless 0 < `p` < 1. It is SciPy's `ndtri`; NumPy and C++
// have none. Example: `double z = lanerng_normal_quantile(0.975);`
double lanerng_normal_quantile(double p);

// `lanerng_normal_quantile` of `n` probabilities, in vectors. `out` may be `p`, or overlap it.
lanerng_status lanerng_normal_quantiles(const double *p, double *out, size_t n);

// Uniform on [low, high). The density is `1 / (high - low)`. NaN on error.
//
// In NumPy: `uniform(low, high)`. In C++: `uniform_real_distribution(low, high)`. Example:
// `double x = lanerng_uniform_f64(rng, -1.0, 1.0);`
double lanerng_uniform_f64(struct lanerng_rng *rng, double low, double high);

// `n` values of `lanerng_uniform_f64`.
lanerng_status lanerng_fill_uniform_f64(struct lanerng_rng *rng,
                                        double low,
                                        double high,
                                        double *out,
                                        size_t n);

// Prepares `lanerng_uniform_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_uniform_f64(double low, double high, struct lanerng_prepared_f64 *out);

// Uniform on [low, high). The density is `1 / (high - low)`. NaN on error.
//
// In NumPy: `uniform(low, high)`. In C++: `uniform_real_distribution(low, high)`. Example:
// `float x = lanerng_uniform_f32(rng, -1.0, 1.0);`
float lanerng_uniform_f32(struct lanerng_rng *rng, float low, float high);

// `n` values of `lanerng_uniform_f32`.
lanerng_status lanerng_fill_uniform_f32(struct lanerng_rng *rng, float low, float high, float *out, size_t n);

// Prepares `lanerng_uniform_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_uniform_f32(float low, float high, struct lanerng_prepared_f32 *out);

// Uniform on (0, 1). The density is 1. NaN on error.
//
// In NumPy: `random()`, which may give 0. In C++: `uniform_real_distribution(0, 1)`, which may give 0. Example:
// `double x = lanerng_open_unit_f64(rng);`
double lanerng_open_unit_f64(struct lanerng_rng *rng);

// `n` values of `lanerng_open_unit_f64`.
lanerng_status lanerng_fill_open_unit_f64(struct lanerng_rng *rng, double *out, size_t n);

// Prepares `lanerng_open_unit_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_open_unit_f64(struct lanerng_prepared_f64 *out);

// Uniform on (0, 1). The density is 1. NaN on error.
//
// In NumPy: `random()`, which may give 0. In C++: `uniform_real_distribution(0, 1)`, which may give 0. Example:
// `float x = lanerng_open_unit_f32(rng);`
float lanerng_open_unit_f32(struct lanerng_rng *rng);

// `n` values of `lanerng_open_unit_f32`.
lanerng_status lanerng_fill_open_unit_f32(struct lanerng_rng *rng, float *out, size_t n);

// Prepares `lanerng_open_unit_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_open_unit_f32(struct lanerng_prepared_f32 *out);

// Normal, by Box-Muller. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. NaN on
// error.
//
// In NumPy: `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`. Example:
// `double x = lanerng_normal_f64(rng, 0.0, 1.0);`
double lanerng_normal_f64(struct lanerng_rng *rng,
                          double mean,
                          double sd);

// `n` values of `lanerng_normal_f64`.
lanerng_status lanerng_fill_normal_f64(struct lanerng_rng *rng,
                                       double mean,
                                       double sd,
                                       double *out,
                                       size_t n);

// Prepares `lanerng_normal_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_normal_f64(double mean, double sd, struct lanerng_prepared_f64 *out);

// Normal, by Box-Muller. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`, where `z = (x - mean) / sd`. NaN on
// error.
//
// In NumPy: `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`. Example:
// `float x = lanerng_normal_f32(rng, 0.0, 1.0);`
float lanerng_normal_f32(struct lanerng_rng *rng,
                         float mean,
                         float sd);

// `n` values of `lanerng_normal_f32`.
lanerng_status lanerng_fill_normal_f32(struct lanerng_rng *rng, float mean, float sd, float *out, size_t n);

// Prepares `lanerng_normal_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_normal_f32(float mean, float sd, struct lanerng_prepared_f32 *out);

// Normal, by inversion: one word each, and monotone in it. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`,
// where `z = (x - mean) / sd`. NaN on error.
//
// In NumPy: `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`. Example:
// `double x = lanerng_normal_inverse_f64(rng, 0.0, 1.0);`
double lanerng_normal_inverse_f64(struct lanerng_rng *rng, double mean, double sd);

// `n` values of `lanerng_normal_inverse_f64`.
lanerng_status lanerng_fill_normal_inverse_f64(struct lanerng_rng *rng,
                                               double mean,
                                               double sd,
                                               double *out,
                                               size_t n);

// Prepares `lanerng_normal_inverse_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_normal_inverse_f64(double mean, double sd, struct lanerng_prepared_f64 *out);

// Normal, by inversion: one word each, and monotone in it. The density is `exp(-z^2 / 2) / (sd sqrt(2 pi))`,
// where `z = (x - mean) / sd`. NaN on error.
//
// In NumPy: `normal(loc=mean, scale=sd)`. In C++: `normal_distribution(mean, sd)`. Example:
// `float x = lanerng_normal_inverse_f32(rng, 0.0, 1.0);`
float lanerng_normal_inverse_f32(struct lanerng_rng *rng, float mean, float sd);

// `n` values of `lanerng_normal_inverse_f32`.
lanerng_status lanerng_fill_normal_inverse_f32(struct lanerng_rng *rng,
                                               float mean,
                                               float sd,
                                               float *out,
                                               size_t n);

// Prepares `lanerng_normal_inverse_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_normal_inverse_f32(float mean, float sd, struct lanerng_prepared_f32 *out);

// The exponential of a normal with this mean and standard deviation. The density is
// `exp(-z^2 / 2) / (x sd sqrt(2 pi))` for x > 0, where `z = (ln x - mean) / sd`. NaN on error.
//
// In NumPy: `lognormal(mean, sigma=sd)`. In C++: `lognormal_distribution(mean, sd)`. Example:
// `double x = lanerng_lognormal_f64(rng, 0.0, 0.25);`
double lanerng_lognormal_f64(struct lanerng_rng *rng, double mean, double sd);

// `n` values of `lanerng_lognormal_f64`.
lanerng_status lanerng_fill_lognormal_f64(struct lanerng_rng *rng,
                                          double mean,
                                          double sd,
                                          double *out,
                                          size_t n);

// Prepares `lanerng_lognormal_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_lognormal_f64(double mean, double sd, struct lanerng_prepared_f64 *out);

// The exponential of a normal with this mean and standard deviation. The density is
// `exp(-z^2 / 2) / (x sd sqrt(2 pi))` for x > 0, where `z = (ln x - mean) / sd`. NaN on error.
//
// In NumPy: `lognormal(mean, sigma=sd)`. In C++: `lognormal_distribution(mean, sd)`. Example:
// `float x = lanerng_lognormal_f32(rng, 0.0, 0.25);`
float lanerng_lognormal_f32(struct lanerng_rng *rng, float mean, float sd);

// `n` values of `lanerng_lognormal_f32`.
lanerng_status lanerng_fill_lognormal_f32(struct lanerng_rng *rng,
                                          float mean,
                                          float sd,
                                          float *out,
                                          size_t n);

// Prepares `lanerng_lognormal_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_lognormal_f32(float mean, float sd, struct lanerng_prepared_f32 *out);

// Exponential, by inversion. The density is `rate exp(-rate x)` for x > 0. NaN on error.
//
// In NumPy: `exponential(scale=1 / rate)`. In C++: `exponential_distribution(rate)`. Example:
// `double x = lanerng_exponential_f64(rng, 2.0);`
double lanerng_exponential_f64(struct lanerng_rng *rng, double rate);

// `n` values of `lanerng_exponential_f64`.
lanerng_status lanerng_fill_exponential_f64(struct lanerng_rng *rng, double rate, double *out, size_t n);

// Prepares `lanerng_exponential_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_exponential_f64(double rate, struct lanerng_prepared_f64 *out);

// Exponential, by inversion. The density is `rate exp(-rate x)` for x > 0. NaN on error.
//
// In NumPy: `exponential(scale=1 / rate)`. In C++: `exponential_distribution(rate)`. Example:
// `float x = lanerng_exponential_f32(rng, 2.0);`
float lanerng_exponential_f32(struct lanerng_rng *rng, float rate);

// `n` values of `lanerng_exponential_f32`.
lanerng_status lanerng_fill_exponential_f32(struct lanerng_rng *rng, float rate, float *out, size_t n);

// Prepares `lanerng_exponential_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_exponential_f32(float rate, struct lanerng_prepared_f32 *out);

// Gamma, with mean `shape * scale`. The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)`
// for x > 0. NaN on error.
//
// In NumPy: `gamma(shape, scale)`. In C++: `gamma_distribution(shape, scale)`. Example:
// `double x = lanerng_gamma_f64(rng, 2.5, 1.0);`
double lanerng_gamma_f64(struct lanerng_rng *rng,
                         double shape,
                         double scale);

// `n` values of `lanerng_gamma_f64`.
lanerng_status lanerng_fill_gamma_f64(struct lanerng_rng *rng,
                                      double shape,
                                      double scale,
                                      double *out,
                                      size_t n);

// Prepares `lanerng_gamma_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_gamma_f64(double shape, double scale, struct lanerng_prepared_f64 *out);

// Gamma, with mean `shape * scale`. The density is `x^(shape - 1) exp(-x / scale) / (Gamma(shape) scale^shape)`
// for x > 0. NaN on error.
//
// In NumPy: `gamma(shape, scale)`. In C++: `gamma_distribution(shape, scale)`. Example:
// `float x = lanerng_gamma_f32(rng, 2.5, 1.0);`
float lanerng_gamma_f32(struct lanerng_rng *rng,
                        float shape,
                        float scale);

// `n` values of `lanerng_gamma_f32`.
lanerng_status lanerng_fill_gamma_f32(struct lanerng_rng *rng,
                                      float shape,
                                      float scale,
                                      float *out,
                                      size_t n);

// Prepares `lanerng_gamma_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_gamma_f32(float shape, float scale, struct lanerng_prepared_f32 *out);

// Chi-squared. The density is `x^(k - 1) exp(-x / 2) / (Gamma(k) 2^k)` for x > 0, where `k = freedom / 2`. NaN on
// error.
//
// In NumPy: `chisquare(df=freedom)`. In C++: `chi_squared_distribution(freedom)`. Example:
// `double x = lanerng_chi_squared_f64(rng, 3.0);`
double lanerng_chi_squared_f64(struct lanerng_rng *rng,
                               double freedom);

// `n` values of `lanerng_chi_squared_f64`.
lanerng_status lanerng_fill_chi_squared_f64(struct lanerng_rng *rng, double freedom, double *out, size_t n);

// Prepares `lanerng_chi_squared_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_chi_squared_f64(double freedom, struct lanerng_prepared_f64 *out);

// Chi-squared. The density is `x^(k - 1) exp(-x / 2) / (Gamma(k) 2^k)` for x > 0, where `k = freedom / 2`. NaN on
// error.
//
// In NumPy: `chisquare(df=freedom)`. In C++: `chi_squared_distribution(freedom)`. Example:
// `float x = lanerng_chi_squared_f32(rng, 3.0);`
float lanerng_chi_squared_f32(struct lanerng_rng *rng,
                              float freedom);

// `n` values of `lanerng_chi_squared_f32`.
lanerng_status lanerng_fill_chi_squared_f32(struct lanerng_rng *rng, float freedom, float *out, size_t n);

// Prepares `lanerng_chi_squared_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_chi_squared_f32(float freedom, struct lanerng_prepared_f32 *out);

// Weibull, by inversion. The density is `(shape / scale) z^(shape - 1) exp(-z^shape)` for x > 0, where
// `z = x / scale`. NaN on error.
//
// In NumPy: `scale * weibull(a=shape)`. In C++: `weibull_distribution(shape, scale)`. Example:
// `double x = lanerng_weibull_f64(rng, 1.5, 2.0);`
double lanerng_weibull_f64(struct lanerng_rng *rng, double shape, double scale);

// `n` values of `lanerng_weibull_f64`.
lanerng_status lanerng_fill_weibull_f64(struct lanerng_rng *rng,
                                        double shape,
                                        double scale,
                                        double *out,
                                        size_t n);

// Prepares `lanerng_weibull_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_weibull_f64(double shape, double scale, struct lanerng_prepared_f64 *out);

// Weibull, by inversion. The density is `(shape / scale) z^(shape - 1) exp(-z^shape)` for x > 0, where
// `z = x / scale`. NaN on error.
//
// In NumPy: `scale * weibull(a=shape)`. In C++: `weibull_distribution(shape, scale)`. Example:
// `float x = lanerng_weibull_f32(rng, 1.5, 2.0);`
float lanerng_weibull_f32(struct lanerng_rng *rng, float shape, float scale);

// `n` values of `lanerng_weibull_f32`.
lanerng_status lanerng_fill_weibull_f32(struct lanerng_rng *rng,
                                        float shape,
                                        float scale,
                                        float *out,
                                        size_t n);

// Prepares `lanerng_weibull_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_weibull_f32(float shape, float scale, struct lanerng_prepared_f32 *out);

// Beta on (0, 1). The density is `x^(a - 1) (1 - x)^(b - 1) / B(a, b)`. NaN on error.
//
// In NumPy: `beta(a, b)`. In C++: none. Example: `double x = lanerng_beta_f64(rng, 2.0, 5.0);`
double lanerng_beta_f64(struct lanerng_rng *rng, double a, double b);

// `n` values of `lanerng_beta_f64`.
lanerng_status lanerng_fill_beta_f64(struct lanerng_rng *rng, double a, double b, double *out, size_t n);

// Prepares `lanerng_beta_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_beta_f64(double a, double b, struct lanerng_prepared_f64 *out);

// Student's t. The density is `(1 + x^2 / n)^(-(n + 1) / 2) / (sqrt(n) B(1 / 2, n / 2))`, where `n = freedom`.
// NaN on error.
//
// In NumPy: `standard_t(df=freedom)`. In C++: `student_t_distribution(freedom)`. Example:
// `double x = lanerng_student_t_f64(rng, 5.0);`
double lanerng_student_t_f64(struct lanerng_rng *rng,
                             double freedom);

// `n` values of `lanerng_student_t_f64`.
lanerng_status lanerng_fill_student_t_f64(struct lanerng_rng *rng, double freedom, double *out, size_t n);

// Prepares `lanerng_student_t_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_student_t_f64(double freedom, struct lanerng_prepared_f64 *out);

// A normal that is restricted to the interval from `low` to `high`, either of which may be infinite. The density
// is that of `normal(mean, sd)` in the interval, over the normal's mass there. It is SciPy's
// `truncnorm((low - mean) / sd, (high - mean) / sd, mean, sd)`. NaN on error.
//
// In NumPy: none. In C++: none. Example:
// `double x = lanerng_truncated_normal_f64(rng, -1.5, 1.0, 0.0, INFINITY);`
double lanerng_truncated_normal_f64(struct lanerng_rng *rng,
                                    double mean,
                                    double sd,
                                    double low,
                                    double high);

// `n` values of `lanerng_truncated_normal_f64`.
lanerng_status lanerng_fill_truncated_normal_f64(struct lanerng_rng *rng,
                                                 double mean,
                                                 double sd,
                                                 double low,
                                                 double high,
                                                 double *out,
                                                 size_t n);

// Prepares `lanerng_truncated_normal_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_truncated_normal_f64(double mean,
                                                    double sd,
                                                    double low,
                                                    double high,
                                                    struct lanerng_prepared_f64 *out);

// Cauchy. The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. NaN on error.
//
// In NumPy: `location + scale * standard_cauchy()`. In C++: `cauchy_distribution(location, scale)`. Example:
// `double x = lanerng_cauchy_f64(rng, 0.0, 2.0);`
double lanerng_cauchy_f64(struct lanerng_rng *rng, double location, double scale);

// `n` values of `lanerng_cauchy_f64`.
lanerng_status lanerng_fill_cauchy_f64(struct lanerng_rng *rng,
                                       double location,
                                       double scale,
                                       double *out,
                                       size_t n);

// Prepares `lanerng_cauchy_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_cauchy_f64(double location, double scale, struct lanerng_prepared_f64 *out);

// Cauchy. The density is `1 / (pi scale (1 + z^2))`, where `z = (x - location) / scale`. NaN on error.
//
// In NumPy: `location + scale * standard_cauchy()`. In C++: `cauchy_distribution(location, scale)`. Example:
// `float x = lanerng_cauchy_f32(rng, 0.0, 2.0);`
float lanerng_cauchy_f32(struct lanerng_rng *rng, float location, float scale);

// `n` values of `lanerng_cauchy_f32`.
lanerng_status lanerng_fill_cauchy_f32(struct lanerng_rng *rng,
                                       float location,
                                       float scale,
                                       float *out,
                                       size_t n);

// Prepares `lanerng_cauchy_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_cauchy_f32(float location, float scale, struct lanerng_prepared_f32 *out);

// Gumbel's extreme value distribution, of maxima. The density is `exp(-z - exp(-z)) / scale`, where
// `z = (x - location) / scale`. NaN on error.
//
// In NumPy: `gumbel(loc=location, scale)`. In C++: `extreme_value_distribution(location, scale)`. Example:
// `double x = lanerng_gumbel_f64(rng, 0.0, 2.0);`
double lanerng_gumbel_f64(struct lanerng_rng *rng, double location, double scale);

// `n` values of `lanerng_gumbel_f64`.
lanerng_status lanerng_fill_gumbel_f64(struct lanerng_rng *rng,
                                       double location,
                                       double scale,
                                       double *out,
                                       size_t n);

// Prepares `lanerng_gumbel_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_gumbel_f64(double location, double scale, struct lanerng_prepared_f64 *out);

// Gumbel's extreme value distribution, of maxima. The density is `exp(-z - exp(-z)) / scale`, where
// `z = (x - location) / scale`. NaN on error.
//
// In NumPy: `gumbel(loc=location, scale)`. In C++: `extreme_value_distribution(location, scale)`. Example:
// `float x = lanerng_gumbel_f32(rng, 0.0, 2.0);`
float lanerng_gumbel_f32(struct lanerng_rng *rng, float location, float scale);

// `n` values of `lanerng_gumbel_f32`.
lanerng_status lanerng_fill_gumbel_f32(struct lanerng_rng *rng,
                                       float location,
                                       float scale,
                                       float *out,
                                       size_t n);

// Prepares `lanerng_gumbel_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_gumbel_f32(float location, float scale, struct lanerng_prepared_f32 *out);

// Laplace, or double exponential. The density is `exp(-abs(z)) / (2 scale)`, where `z = (x - location) / scale`.
// NaN on error.
//
// In NumPy: `laplace(loc=location, scale)`. In C++: none. Example:
// `double x = lanerng_laplace_f64(rng, 0.0, 2.0);`
double lanerng_laplace_f64(struct lanerng_rng *rng,
                           double location,
                           double scale);

// `n` values of `lanerng_laplace_f64`.
lanerng_status lanerng_fill_laplace_f64(struct lanerng_rng *rng,
                                        double location,
                                        double scale,
                                        double *out,
                                        size_t n);

// Prepares `lanerng_laplace_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_laplace_f64(double location, double scale, struct lanerng_prepared_f64 *out);

// Laplace, or double exponential. The density is `exp(-abs(z)) / (2 scale)`, where `z = (x - location) / scale`.
// NaN on error.
//
// In NumPy: `laplace(loc=location, scale)`. In C++: none. Example:
// `float x = lanerng_laplace_f32(rng, 0.0, 2.0);`
float lanerng_laplace_f32(struct lanerng_rng *rng,
                          float location,
                          float scale);

// `n` values of `lanerng_laplace_f32`.
lanerng_status lanerng_fill_laplace_f32(struct lanerng_rng *rng,
                                        float location,
                                        float scale,
                                        float *out,
                                        size_t n);

// Prepares `lanerng_laplace_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_laplace_f32(float location, float scale, struct lanerng_prepared_f32 *out);

// Logistic. The density is `exp(-z) / (scale (1 + exp(-z))^2)`, where `z = (x - location) / scale`. NaN on error.
//
// In NumPy: `logistic(loc=location, scale)`. In C++: none. Example:
// `double x = lanerng_logistic_f64(rng, 0.0, 2.0);`
double lanerng_logistic_f64(struct lanerng_rng *rng,
                            double location,
                            double scale);

// `n` values of `lanerng_logistic_f64`.
lanerng_status lanerng_fill_logistic_f64(struct lanerng_rng *rng,
                                         double location,
                                         double scale,
                                         double *out,
                                         size_t n);

// Prepares `lanerng_logistic_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_logistic_f64(double location, double scale, struct lanerng_prepared_f64 *out);

// Logistic. The density is `exp(-z) / (scale (1 + exp(-z))^2)`, where `z = (x - location) / scale`. NaN on error.
//
// In NumPy: `logistic(loc=location, scale)`. In C++: none. Example:
// `float x = lanerng_logistic_f32(rng, 0.0, 2.0);`
float lanerng_logistic_f32(struct lanerng_rng *rng,
                           float location,
                           float scale);

// `n` values of `lanerng_logistic_f32`.
lanerng_status lanerng_fill_logistic_f32(struct lanerng_rng *rng,
                                         float location,
                                         float scale,
                                         float *out,
                                         size_t n);

// Prepares `lanerng_logistic_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_logistic_f32(float location, float scale, struct lanerng_prepared_f32 *out);

// Pareto, from `scale` up. The density is `shape scale^shape / x^(shape + 1)`. NaN on error.
//
// In NumPy: `scale * (1 + pareto(a=shape))`. In C++: none. Example:
// `double x = lanerng_pareto_f64(rng, 3.0, 1.0);`
double lanerng_pareto_f64(struct lanerng_rng *rng, double shape, double scale);

// `n` values of `lanerng_pareto_f64`.
lanerng_status lanerng_fill_pareto_f64(struct lanerng_rng *rng,
                                       double shape,
                                       double scale,
                                       double *out,
                                       size_t n);

// Prepares `lanerng_pareto_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_pareto_f64(double shape, double scale, struct lanerng_prepared_f64 *out);

// Pareto, from `scale` up. The density is `shape scale^shape / x^(shape + 1)`. NaN on error.
//
// In NumPy: `scale * (1 + pareto(a=shape))`. In C++: none. Example:
// `float x = lanerng_pareto_f32(rng, 3.0, 1.0);`
float lanerng_pareto_f32(struct lanerng_rng *rng, float shape, float scale);

// `n` values of `lanerng_pareto_f32`.
lanerng_status lanerng_fill_pareto_f32(struct lanerng_rng *rng,
                                       float shape,
                                       float scale,
                                       float *out,
                                       size_t n);

// Prepares `lanerng_pareto_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_pareto_f32(float shape, float scale, struct lanerng_prepared_f32 *out);

// Rayleigh: the length of a vector of two normals whose standard deviation is `scale`. The density is
// `x exp(-x^2 / (2 scale^2)) / scale^2` for x > 0. NaN on error.
//
// In NumPy: `rayleigh(scale)`. In C++: none. Example: `double x = lanerng_rayleigh_f64(rng, 2.0);`
double lanerng_rayleigh_f64(struct lanerng_rng *rng, double scale);

// `n` values of `lanerng_rayleigh_f64`.
lanerng_status lanerng_fill_rayleigh_f64(struct lanerng_rng *rng, double scale, double *out, size_t n);

// Prepares `lanerng_rayleigh_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_rayleigh_f64(double scale, struct lanerng_prepared_f64 *out);

// Rayleigh: the length of a vector of two normals whose standard deviation is `scale`. The density is
// `x exp(-x^2 / (2 scale^2)) / scale^2` for x > 0. NaN on error.
//
// In NumPy: `rayleigh(scale)`. In C++: none. Example: `float x = lanerng_rayleigh_f32(rng, 2.0);`
float lanerng_rayleigh_f32(struct lanerng_rng *rng, float scale);

// `n` values of `lanerng_rayleigh_f32`.
lanerng_status lanerng_fill_rayleigh_f32(struct lanerng_rng *rng, float scale, float *out, size_t n);

// Prepares `lanerng_rayleigh_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_rayleigh_f32(float scale, struct lanerng_prepared_f32 *out);

// Triangular from `low` to `high`, with its peak at `mode`. The density is `2 / (high - low)` at the mode, and
// falls in a straight line to 0 at each end. NaN on error.
//
// In NumPy: `triangular(left=low, mode, right=high)`. In C++: none. Example:
// `double x = lanerng_triangular_f64(rng, 0.0, 1.0, 4.0);`
double lanerng_triangular_f64(struct lanerng_rng *rng,
                              double low,
                              double mode,
                              double high);

// `n` values of `lanerng_triangular_f64`.
lanerng_status lanerng_fill_triangular_f64(struct lanerng_rng *rng,
                                           double low,
                                           double mode,
                                           double high,
                                           double *out,
                                           size_t n);

// Prepares `lanerng_triangular_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_triangular_f64(double low,
                                              double mode,
                                              double high,
                                              struct lanerng_prepared_f64 *out);

// Triangular from `low` to `high`, with its peak at `mode`. The density is `2 / (high - low)` at the mode, and
// falls in a straight line to 0 at each end. NaN on error.
//
// In NumPy: `triangular(left=low, mode, right=high)`. In C++: none. Example:
// `float x = lanerng_triangular_f32(rng, 0.0, 1.0, 4.0);`
float lanerng_triangular_f32(struct lanerng_rng *rng,
                             float low,
                             float mode,
                             float high);

// `n` values of `lanerng_triangular_f32`.
lanerng_status lanerng_fill_triangular_f32(struct lanerng_rng *rng,
                                           float low,
                                           float mode,
                                           float high,
                                           float *out,
                                           size_t n);

// Prepares `lanerng_triangular_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_triangular_f32(float low,
                                              float mode,
                                              float high,
                                              struct lanerng_prepared_f32 *out);

// Von Mises: an angle from -pi to pi, in radians. The density is `exp(kappa cos(x - mean)) / (2 pi I0(kappa))`.
// NaN on error.
//
// In NumPy: `vonmises(mu=mean, kappa)`. In C++: none. Example: `double x = lanerng_von_mises_f64(rng, 0.0, 4.0);`
double lanerng_von_mises_f64(struct lanerng_rng *rng,
                             double mean,
                             double kappa);

// `n` values of `lanerng_von_mises_f64`.
lanerng_status lanerng_fill_von_mises_f64(struct lanerng_rng *rng,
                                          double mean,
                                          double kappa,
                                          double *out,
                                          size_t n);

// Prepares `lanerng_von_mises_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_von_mises_f64(double mean, double kappa, struct lanerng_prepared_f64 *out);

// Inverse Gaussian, or Wald, with the variance `mean^3 / shape`. The density is
// `sqrt(shape / (2 pi x^3)) exp(-shape (x - mean)^2 / (2 mean^2 x))` for x > 0. NaN on error.
//
// In NumPy: `wald(mean, scale=shape)`. In C++: none. Example:
// `double x = lanerng_inverse_gaussian_f64(rng, 1.0, 3.0);`
double lanerng_inverse_gaussian_f64(struct lanerng_rng *rng, double mean, double shape);

// `n` values of `lanerng_inverse_gaussian_f64`.
lanerng_status lanerng_fill_inverse_gaussian_f64(struct lanerng_rng *rng,
                                                 double mean,
                                                 double shape,
                                                 double *out,
                                                 size_t n);

// Prepares `lanerng_inverse_gaussian_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_inverse_gaussian_f64(double mean,
                                                    double shape,
                                                    struct lanerng_prepared_f64 *out);

// Fisher's F, with m degrees of freedom in the `numerator` and n in the `denominator`. The density is
// `z^(m / 2) (1 + z)^(-(m + n) / 2) / (x B(m / 2, n / 2))` for x > 0, where `z = m x / n`. NaN on error.
//
// In NumPy: `f(dfnum=m, dfden=n)`. In C++: `fisher_f_distribution(m, n)`. Example:
// `double x = lanerng_fisher_f_f64(rng, 4.0, 10.0);`
double lanerng_fisher_f_f64(struct lanerng_rng *rng, double numerator, double denominator);

// `n` values of `lanerng_fisher_f_f64`.
lanerng_status lanerng_fill_fisher_f_f64(struct lanerng_rng *rng,
                                         double numerator,
                                         double denominator,
                                         double *out,
                                         size_t n);

// Prepares `lanerng_fisher_f_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_fisher_f_f64(double numerator,
                                            double denominator,
                                            struct lanerng_prepared_f64 *out);

// Noncentral chi-squared: the sum of `freedom` squared normals, whose squared means sum to `noncentrality`. It is
// a chi-squared with `freedom + 2 N` degrees of freedom, where N is Poisson with the mean `noncentrality / 2`.
// NaN on error.
//
// In NumPy: `noncentral_chisquare(df=freedom, nonc=noncentrality)`. In C++: none. Example:
// `double x = lanerng_noncentral_chi_squared_f64(rng, 3.0, 2.0);`
double lanerng_noncentral_chi_squared_f64(struct lanerng_rng *rng,
                                          double freedom,
                                          double noncentrality);

// `n` values of `lanerng_noncentral_chi_squared_f64`.
lanerng_status lanerng_fill_noncentral_chi_squared_f64(struct lanerng_rng *rng,
                                                       double freedom,
                                                       double noncentrality,
                                                       double *out,
                                                       size_t n);

// Prepares `lanerng_noncentral_chi_squared_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_noncentral_chi_squared_f64(double freedom,
                                                          double noncentrality,
                                                          struct lanerng_prepared_f64 *out);

// Noncentral F, with m degrees of freedom in the `numerator` and n in the `denominator`. It is
// `(X / m) / (Y / n)`, for a `noncentral-chi-squared` X with this `noncentrality`, and an independent chi-squared
// Y. NaN on error.
//
// In NumPy: `noncentral_f(dfnum=m, dfden=n, nonc=noncentrality)`. In C++: none. Example:
// `double x = lanerng_noncentral_f_f64(rng, 4.0, 10.0, 2.0);`
double lanerng_noncentral_f_f64(struct lanerng_rng *rng,
                                double numerator,
                                double denominator,
                                double noncentrality);

// `n` values of `lanerng_noncentral_f_f64`.
lanerng_status lanerng_fill_noncentral_f_f64(struct lanerng_rng *rng,
                                             double numerator,
                                             double denominator,
                                             double noncentrality,
                                             double *out,
                                             size_t n);

// Prepares `lanerng_noncentral_f_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_noncentral_f_f64(double numerator,
                                                double denominator,
                                                double noncentrality,
                                                struct lanerng_prepared_f64 *out);

// The power function on (0, 1], by inversion. The density is `shape x^(shape - 1)`. NaN on error.
//
// In NumPy: `power(a=shape)`. In C++: none. Example: `double x = lanerng_power_f64(rng, 5.0);`
double lanerng_power_f64(struct lanerng_rng *rng, double shape);

// `n` values of `lanerng_power_f64`.
lanerng_status lanerng_fill_power_f64(struct lanerng_rng *rng, double shape, double *out, size_t n);

// Prepares `lanerng_power_f64` for `lanerng_draw_f64`.
lanerng_status lanerng_prepare_power_f64(double shape, struct lanerng_prepared_f64 *out);

// The power function on (0, 1], by inversion. The density is `shape x^(shape - 1)`. NaN on error.
//
// In NumPy: `power(a=shape)`. In C++: none. Example: `float x = lanerng_power_f32(rng, 5.0);`
float lanerng_power_f32(struct lanerng_rng *rng, float shape);

// `n` values of `lanerng_power_f32`.
lanerng_status lanerng_fill_power_f32(struct lanerng_rng *rng, float shape, float *out, size_t n);

// Prepares `lanerng_power_f32` for `lanerng_draw_f32`.
lanerng_status lanerng_prepare_power_f32(float shape, struct lanerng_prepared_f32 *out);

// An unbiased integer from 0 to `bound - 1`. Each has the probability `1 / bound`. An error goes to the error
// handler, and then gives `0`.
//
// In NumPy: `integers(bound)`. In C++: `uniform_int_distribution(0, bound - 1)`. Example:
// `uint32_t x = lanerng_below_u32(rng, 6);`
uint32_t lanerng_below_u32(struct lanerng_rng *rng, uint32_t bound);

// `lanerng_below_u32`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint32_t lanerng_checked_below_u32(struct lanerng_rng *rng, uint32_t bound, lanerng_status *refusal);

// `n` values of `lanerng_below_u32`.
lanerng_status lanerng_fill_below_u32(struct lanerng_rng *rng, uint32_t bound, uint32_t *out, size_t n);

// Prepares `lanerng_below_u32` for `lanerng_draw_u32`.
lanerng_status lanerng_prepare_below_u32(uint32_t bound, struct lanerng_prepared_u32 *out);

// An unbiased integer from 0 to `bound - 1`. Each has the probability `1 / bound`. An error goes to the error
// handler, and then gives `0`.
//
// In NumPy: `integers(bound)`. In C++: `uniform_int_distribution(0, bound - 1)`. Example:
// `uint64_t x = lanerng_below_u64(rng, 6);`
uint64_t lanerng_below_u64(struct lanerng_rng *rng, uint64_t bound);

// `lanerng_below_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint64_t lanerng_checked_below_u64(struct lanerng_rng *rng, uint64_t bound, lanerng_status *refusal);

// `n` values of `lanerng_below_u64`.
lanerng_status lanerng_fill_below_u64(struct lanerng_rng *rng, uint64_t bound, uint64_t *out, size_t n);

// Prepares `lanerng_below_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_below_u64(uint64_t bound, struct lanerng_prepared_u64 *out);

// An unbiased integer from `low` to `high`, both included. Each has the probability `1 / (high - low + 1)`. An
// error goes to the error handler, and then gives `low`.
//
// In NumPy: `integers(low, high, endpoint=True)`. In C++: `uniform_int_distribution(low, high)`. Example:
// `uint32_t x = lanerng_between_u32(rng, 1, 6);`
uint32_t lanerng_between_u32(struct lanerng_rng *rng,
                             uint32_t low,
                             uint32_t high);

// `lanerng_between_u32`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint32_t lanerng_checked_between_u32(struct lanerng_rng *rng,
                                     uint32_t low,
                                     uint32_t high,
                                     lanerng_status *refusal);

// `n` values of `lanerng_between_u32`.
lanerng_status lanerng_fill_between_u32(struct lanerng_rng *rng,
                                        uint32_t low,
                                        uint32_t high,
                                        uint32_t *out,
                                        size_t n);

// Prepares `lanerng_between_u32` for `lanerng_draw_u32`.
lanerng_status lanerng_prepare_between_u32(uint32_t low, uint32_t high, struct lanerng_prepared_u32 *out);

// An unbiased integer from `low` to `high`, both included. Each has the probability `1 / (high - low + 1)`. An
// error goes to the error handler, and then gives `low`.
//
// In NumPy: `integers(low, high, endpoint=True)`. In C++: `uniform_int_distribution(low, high)`. Example:
// `uint64_t x = lanerng_between_u64(rng, 1, 6);`
uint64_t lanerng_between_u64(struct lanerng_rng *rng,
                             uint64_t low,
                             uint64_t high);

// `lanerng_between_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint64_t lanerng_checked_between_u64(struct lanerng_rng *rng,
                                     uint64_t low,
                                     uint64_t high,
                                     lanerng_status *refusal);

// `n` values of `lanerng_between_u64`.
lanerng_status lanerng_fill_between_u64(struct lanerng_rng *rng,
                                        uint64_t low,
                                        uint64_t high,
                                        uint64_t *out,
                                        size_t n);

// Prepares `lanerng_between_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_between_u64(uint64_t low, uint64_t high, struct lanerng_prepared_u64 *out);

// An unbiased integer from `low` to `high`, both included. Each has the probability `1 / (high - low + 1)`. An
// error goes to the error handler, and then gives `low`.
//
// In NumPy: `integers(low, high, endpoint=True)`. In C++: `uniform_int_distribution(low, high)`. Example:
// `int32_t x = lanerng_between_i32(rng, 1, 6);`
int32_t lanerng_between_i32(struct lanerng_rng *rng,
                            int32_t low,
                            int32_t high);

// `lanerng_between_i32`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
int32_t lanerng_checked_between_i32(struct lanerng_rng *rng,
                                    int32_t low,
                                    int32_t high,
                                    lanerng_status *refusal);

// `n` values of `lanerng_between_i32`.
lanerng_status lanerng_fill_between_i32(struct lanerng_rng *rng,
                                        int32_t low,
                                        int32_t high,
                                        int32_t *out,
                                        size_t n);

// Prepares `lanerng_between_i32` for `lanerng_draw_i32`.
lanerng_status lanerng_prepare_between_i32(int32_t low, int32_t high, struct lanerng_prepared_i32 *out);

// An unbiased integer from `low` to `high`, both included. Each has the probability `1 / (high - low + 1)`. An
// error goes to the error handler, and then gives `low`.
//
// In NumPy: `integers(low, high, endpoint=True)`. In C++: `uniform_int_distribution(low, high)`. Example:
// `int64_t x = lanerng_between_i64(rng, 1, 6);`
int64_t lanerng_between_i64(struct lanerng_rng *rng,
                            int64_t low,
                            int64_t high);

// `lanerng_between_i64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
int64_t lanerng_checked_between_i64(struct lanerng_rng *rng,
                                    int64_t low,
                                    int64_t high,
                                    lanerng_status *refusal);

// `n` values of `lanerng_between_i64`.
lanerng_status lanerng_fill_between_i64(struct lanerng_rng *rng,
                                        int64_t low,
                                        int64_t high,
                                        int64_t *out,
                                        size_t n);

// Prepares `lanerng_between_i64` for `lanerng_draw_i64`.
lanerng_status lanerng_prepare_between_i64(int64_t low, int64_t high, struct lanerng_prepared_i64 *out);

// True with probability `p`. False has the probability `1 - p`. An error goes to the error handler, and then
// gives false.
//
// In NumPy: `random() < p`. In C++: `bernoulli_distribution(p)`. Example: `bool x = lanerng_bernoulli(rng, 0.3);`
bool lanerng_bernoulli(struct lanerng_rng *rng,
                       double p);

// `lanerng_bernoulli`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
bool lanerng_checked_bernoulli(struct lanerng_rng *rng, double p, lanerng_status *refusal);

// `n` values of `lanerng_bernoulli`, as bytes 0 and 1.
lanerng_status lanerng_fill_bernoulli(struct lanerng_rng *rng, double p, uint8_t *out, size_t n);

// Prepares `lanerng_bernoulli` for `lanerng_draw_u8`.
lanerng_status lanerng_prepare_bernoulli(double p, struct lanerng_prepared_u8 *out);

// Poisson, for means up to 2^63. The probability of k is `mean^k exp(-mean) / k!`. An error goes to the error
// handler, and then gives `UINT64_MAX`.
//
// In NumPy: `poisson(lam=mean)`. In C++: `poisson_distribution(mean)`. Example:
// `uint64_t x = lanerng_poisson_u64(rng, 4.0);`
uint64_t lanerng_poisson_u64(struct lanerng_rng *rng, double mean);

// `lanerng_poisson_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint64_t lanerng_checked_poisson_u64(struct lanerng_rng *rng, double mean, lanerng_status *refusal);

// `n` values of `lanerng_poisson_u64`.
lanerng_status lanerng_fill_poisson_u64(struct lanerng_rng *rng, double mean, uint64_t *out, size_t n);

// Prepares `lanerng_poisson_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_poisson_u64(double mean, struct lanerng_prepared_u64 *out);

// Binomial. The probability of k is `C(trials, k) p^k (1 - p)^(trials - k)`. An error goes to the error handler,
// and then gives `UINT64_MAX`.
//
// In NumPy: `binomial(n=trials, p)`. In C++: `binomial_distribution(trials, p)`. Example:
// `uint64_t x = lanerng_binomial_u64(rng, 20, 0.3);`
uint64_t lanerng_binomial_u64(struct lanerng_rng *rng,
                              uint64_t trials,
                              double p);

// `lanerng_binomial_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint64_t lanerng_checked_binomial_u64(struct lanerng_rng *rng,
                                      uint64_t trials,
                                      double p,
                                      lanerng_status *refusal);

// `n` values of `lanerng_binomial_u64`.
lanerng_status lanerng_fill_binomial_u64(struct lanerng_rng *rng,
                                         uint64_t trials,
                                         double p,
                                         uint64_t *out,
                                         size_t n);

// Prepares `lanerng_binomial_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_binomial_u64(uint64_t trials, double p, struct lanerng_prepared_u64 *out);

// The number of failures before the first success. The probability of k is `(1 - p)^k p`, from k = 0. An error
// goes to the error handler, and then gives `UINT64_MAX`.
//
// In NumPy: `geometric(p) - 1`. In C++: `geometric_distribution(p)`. Example:
// `uint64_t x = lanerng_geometric_u64(rng, 0.1);`
uint64_t lanerng_geometric_u64(struct lanerng_rng *rng,
                               double p);

// `lanerng_geometric_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint64_t lanerng_checked_geometric_u64(struct lanerng_rng *rng, double p, lanerng_status *refusal);

// `n` values of `lanerng_geometric_u64`.
lanerng_status lanerng_fill_geometric_u64(struct lanerng_rng *rng, double p, uint64_t *out, size_t n);

// Prepares `lanerng_geometric_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_geometric_u64(double p, struct lanerng_prepared_u64 *out);

// The number of failures before success number `r`, which need not be whole. The probability of k is
// `Gamma(r + k) / (Gamma(r) k!) p^r (1 - p)^k`. An error goes to the error handler, and then gives `UINT64_MAX`.
//
// In NumPy: `negative_binomial(n=r, p)`. In C++: `negative_binomial_distribution(r, p)`, for a whole r. Example:
// `uint64_t x = lanerng_negative_binomial_u64(rng, 2.5, 0.3);`
uint64_t lanerng_negative_binomial_u64(struct lanerng_rng *rng,
                                       double r,
                                       double p);

// `lanerng_negative_binomial_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint64_t lanerng_checked_negative_binomial_u64(struct lanerng_rng *rng,
                                               double r,
                                               double p,
                                               lanerng_status *refusal);

// `n` values of `lanerng_negative_binomial_u64`.
lanerng_status lanerng_fill_negative_binomial_u64(struct lanerng_rng *rng,
                                                  double r,
                                                  double p,
                                                  uint64_t *out,
                                                  size_t n);

// Prepares `lanerng_negative_binomial_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_negative_binomial_u64(double r, double p, struct lanerng_prepared_u64 *out);

// The number of good items among `draws` that are drawn without replacement from `good` and `bad` ones. The
// probability of k is `C(good, k) C(bad, draws - k) / C(good + bad, draws)`. An error goes to the error handler,
// and then gives `UINT64_MAX`.
//
// In NumPy: `hypergeometric(ngood=good, nbad=bad, nsample=draws)`. In C++: none. Example:
// `uint64_t x = lanerng_hypergeometric_u64(rng, 6, 43, 6);`
uint64_t lanerng_hypergeometric_u64(struct lanerng_rng *rng,
                                    uint64_t good,
                                    uint64_t bad,
                                    uint64_t draws);

// `lanerng_hypergeometric_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint64_t lanerng_checked_hypergeometric_u64(struct lanerng_rng *rng,
                                            uint64_t good,
                                            uint64_t bad,
                                            uint64_t draws,
                                            lanerng_status *refusal);

// `n` values of `lanerng_hypergeometric_u64`.
lanerng_status lanerng_fill_hypergeometric_u64(struct lanerng_rng *rng,
                                               uint64_t good,
                                               uint64_t bad,
                                               uint64_t draws,
                                               uint64_t *out,
                                               size_t n);

// Prepares `lanerng_hypergeometric_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_hypergeometric_u64(uint64_t good,
                                                  uint64_t bad,
                                                  uint64_t draws,
                                                  struct lanerng_prepared_u64 *out);

// The logarithmic series, from 1 up. The probability of k is `-p^k / (k ln(1 - p))`. An error goes to the error
// handler, and then gives `UINT64_MAX`.
//
// In NumPy: `logseries(p)`. In C++: none. Example: `uint64_t x = lanerng_logseries_u64(rng, 0.6);`
uint64_t lanerng_logseries_u64(struct lanerng_rng *rng,
                               double p);

// `lanerng_logseries_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint64_t lanerng_checked_logseries_u64(struct lanerng_rng *rng, double p, lanerng_status *refusal);

// `n` values of `lanerng_logseries_u64`.
lanerng_status lanerng_fill_logseries_u64(struct lanerng_rng *rng, double p, uint64_t *out, size_t n);

// Prepares `lanerng_logseries_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_logseries_u64(double p, struct lanerng_prepared_u64 *out);

// Zipf, from 1 to `last`. A `last` of 0 means none. The probability of k is in proportion to `k^-exponent`.
// Without a last value, the law ends at 9.2e18, as NumPy's does. An error goes to the error handler, and then
// gives `UINT64_MAX`.
//
// In NumPy: `zipf(a=exponent)`, without a last value. In C++: none. Example:
// `uint64_t x = lanerng_zipf_u64(rng, 1.5, 1000);`
uint64_t lanerng_zipf_u64(struct lanerng_rng *rng, double exponent, uint64_t last);

// `lanerng_zipf_u64`, but an error goes to `refusal` if that is not null. Success leaves it as it was.
uint64_t lanerng_checked_zipf_u64(struct lanerng_rng *rng,
                                  double exponent,
                                  uint64_t last,
                                  lanerng_status *refusal);

// `n` values of `lanerng_zipf_u64`.
lanerng_status lanerng_fill_zipf_u64(struct lanerng_rng *rng,
                                     double exponent,
                                     uint64_t last,
                                     uint64_t *out,
                                     size_t n);

// Prepares `lanerng_zipf_u64` for `lanerng_draw_u64`.
lanerng_status lanerng_prepare_zipf_u64(double exponent, uint64_t last, struct lanerng_prepared_u64 *out);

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

// One variate of a prepared distribution. An error goes to the error handler, and then gives `UINT64_MAX`.
uint64_t lanerng_draw_u64(struct lanerng_rng *rng, const struct lanerng_prepared_u64 *distribution);

// `n` values of `lanerng_draw_u64`.
lanerng_status lanerng_draw_many_u64(struct lanerng_rng *rng,
                                     const struct lanerng_prepared_u64 *distribution,
                                     uint64_t *out,
                                     size_t n);

// `lanerng_draw_u64` with words from an engine of the caller's.
uint64_t lanerng_draw_from_u64(struct lanerng_source *source,
                               const struct lanerng_prepared_u64 *distribution);

// One variate of a prepared distribution. An error goes to the error handler, and then gives `UINT32_MAX`.
uint32_t lanerng_draw_u32(struct lanerng_rng *rng, const struct lanerng_prepared_u32 *distribution);

// `n` values of `lanerng_draw_u32`.
lanerng_status lanerng_draw_many_u32(struct lanerng_rng *rng,
                                     const struct lanerng_prepared_u32 *distribution,
                                     uint32_t *out,
                                     size_t n);

// `lanerng_draw_u32` with words from an engine of the caller's.
uint32_t lanerng_draw_from_u32(struct lanerng_source *source,
                               const struct lanerng_prepared_u32 *distribution);

// One variate of a prepared distribution. An error goes to the error handler, and then gives `INT64_MAX`.
int64_t lanerng_draw_i64(struct lanerng_rng *rng, const struct lanerng_prepared_i64 *distribution);

// `n` values of `lanerng_draw_i64`.
lanerng_status lanerng_draw_many_i64(struct lanerng_rng *rng,
                                     const struct lanerng_prepared_i64 *distribution,
                                     int64_t *out,
                                     size_t n);

// `lanerng_draw_i64` with words from an engine of the caller's.
int64_t lanerng_draw_from_i64(struct lanerng_source *source, const struct lanerng_prepared_i64 *distribution);

// One variate of a prepared distribution. An error goes to the error handler, and then gives `INT32_MAX`.
int32_t lanerng_draw_i32(struct lanerng_rng *rng, const struct lanerng_prepared_i32 *distribution);

// `n` values of `lanerng_draw_i32`.
lanerng_status lanerng_draw_many_i32(struct lanerng_rng *rng,
                                     const struct lanerng_prepared_i32 *distribution,
                                     int32_t *out,
                                     size_t n);

// `lanerng_draw_i32` with words from an engine of the caller's.
int32_t lanerng_draw_from_i32(struct lanerng_source *source, const struct lanerng_prepared_i32 *distribution);

// One variate of a prepared distribution. An error goes to the error handler, and then gives `UINT8_MAX`.
uint8_t lanerng_draw_u8(struct lanerng_rng *rng, const struct lanerng_prepared_u8 *distribution);

// `n` values of `lanerng_draw_u8`.
lanerng_status lanerng_draw_many_u8(struct lanerng_rng *rng,
                                    const struct lanerng_prepared_u8 *distribution,
                                    uint8_t *out,
                                    size_t n);

// `lanerng_draw_u8` with words from an engine of the caller's.
uint8_t lanerng_draw_from_u8(struct lanerng_source *source, const struct lanerng_prepared_u8 *distribution);

// `n` values of `lanerng_uniform_f64` in turn, of which number i takes `low[i * low_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_uniform_f64(struct lanerng_rng *rng,
                                        const double *low,
                                        size_t low_stride,
                                        const double *high,
                                        size_t high_stride,
                                        double *out,
                                        size_t n);

// Checks as `lanerng_each_uniform_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_uniform_f64(const double *low,
                                              size_t low_stride,
                                              const double *high,
                                              size_t high_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_uniform_f32` in turn, of which number i takes `low[i * low_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_uniform_f32(struct lanerng_rng *rng,
                                        const float *low,
                                        size_t low_stride,
                                        const float *high,
                                        size_t high_stride,
                                        float *out,
                                        size_t n);

// Checks as `lanerng_each_uniform_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_uniform_f32(const float *low,
                                              size_t low_stride,
                                              const float *high,
                                              size_t high_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_normal_f64` in turn, of which number i takes `mean[i * mean_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_normal_f64(struct lanerng_rng *rng,
                                       const double *mean,
                                       size_t mean_stride,
                                       const double *sd,
                                       size_t sd_stride,
                                       double *out,
                                       size_t n);

// Checks as `lanerng_each_normal_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_normal_f64(const double *mean,
                                             size_t mean_stride,
                                             const double *sd,
                                             size_t sd_stride,
                                             size_t n,
                                             size_t *element);

// `n` values of `lanerng_normal_f32` in turn, of which number i takes `mean[i * mean_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_normal_f32(struct lanerng_rng *rng,
                                       const float *mean,
                                       size_t mean_stride,
                                       const float *sd,
                                       size_t sd_stride,
                                       float *out,
                                       size_t n);

// Checks as `lanerng_each_normal_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_normal_f32(const float *mean,
                                             size_t mean_stride,
                                             const float *sd,
                                             size_t sd_stride,
                                             size_t n,
                                             size_t *element);

// `n` values of `lanerng_normal_inverse_f64` in turn, of which number i takes `mean[i * mean_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_normal_inverse_f64(struct lanerng_rng *rng,
                                               const double *mean,
                                               size_t mean_stride,
                                               const double *sd,
                                               size_t sd_stride,
                                               double *out,
                                               size_t n);

// Checks as `lanerng_each_normal_inverse_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_normal_inverse_f64(const double *mean,
                                                     size_t mean_stride,
                                                     const double *sd,
                                                     size_t sd_stride,
                                                     size_t n,
                                                     size_t *element);

// `n` values of `lanerng_normal_inverse_f32` in turn, of which number i takes `mean[i * mean_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_normal_inverse_f32(struct lanerng_rng *rng,
                                               const float *mean,
                                               size_t mean_stride,
                                               const float *sd,
                                               size_t sd_stride,
                                               float *out,
                                               size_t n);

// Checks as `lanerng_each_normal_inverse_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_normal_inverse_f32(const float *mean,
                                                     size_t mean_stride,
                                                     const float *sd,
                                                     size_t sd_stride,
                                                     size_t n,
                                                     size_t *element);

// `n` values of `lanerng_lognormal_f64` in turn, of which number i takes `mean[i * mean_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_lognormal_f64(struct lanerng_rng *rng,
                                          const double *mean,
                                          size_t mean_stride,
                                          const double *sd,
                                          size_t sd_stride,
                                          double *out,
                                          size_t n);

// Checks as `lanerng_each_lognormal_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_lognormal_f64(const double *mean,
                                                size_t mean_stride,
                                                const double *sd,
                                                size_t sd_stride,
                                                size_t n,
                                                size_t *element);

// `n` values of `lanerng_lognormal_f32` in turn, of which number i takes `mean[i * mean_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_lognormal_f32(struct lanerng_rng *rng,
                                          const float *mean,
                                          size_t mean_stride,
                                          const float *sd,
                                          size_t sd_stride,
                                          float *out,
                                          size_t n);

// Checks as `lanerng_each_lognormal_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_lognormal_f32(const float *mean,
                                                size_t mean_stride,
                                                const float *sd,
                                                size_t sd_stride,
                                                size_t n,
                                                size_t *element);

// `n` values of `lanerng_exponential_f64` in turn, of which number i takes `rate[i * rate_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_exponential_f64(struct lanerng_rng *rng,
                                            const double *rate,
                                            size_t rate_stride,
                                            double *out,
                                            size_t n);

// Checks as `lanerng_each_exponential_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_exponential_f64(const double *rate,
                                                  size_t rate_stride,
                                                  size_t n,
                                                  size_t *element);

// `n` values of `lanerng_exponential_f32` in turn, of which number i takes `rate[i * rate_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_exponential_f32(struct lanerng_rng *rng,
                                            const float *rate,
                                            size_t rate_stride,
                                            float *out,
                                            size_t n);

// Checks as `lanerng_each_exponential_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_exponential_f32(const float *rate,
                                                  size_t rate_stride,
                                                  size_t n,
                                                  size_t *element);

// `n` values of `lanerng_gamma_f64` in turn, of which number i takes `shape[i * shape_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_gamma_f64(struct lanerng_rng *rng,
                                      const double *shape,
                                      size_t shape_stride,
                                      const double *scale,
                                      size_t scale_stride,
                                      double *out,
                                      size_t n);

// Checks as `lanerng_each_gamma_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_gamma_f64(const double *shape,
                                            size_t shape_stride,
                                            const double *scale,
                                            size_t scale_stride,
                                            size_t n,
                                            size_t *element);

// `n` values of `lanerng_gamma_f32` in turn, of which number i takes `shape[i * shape_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_gamma_f32(struct lanerng_rng *rng,
                                      const float *shape,
                                      size_t shape_stride,
                                      const float *scale,
                                      size_t scale_stride,
                                      float *out,
                                      size_t n);

// Checks as `lanerng_each_gamma_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_gamma_f32(const float *shape,
                                            size_t shape_stride,
                                            const float *scale,
                                            size_t scale_stride,
                                            size_t n,
                                            size_t *element);

// `n` values of `lanerng_chi_squared_f64` in turn, of which number i takes `freedom[i * freedom_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_chi_squared_f64(struct lanerng_rng *rng,
                                            const double *freedom,
                                            size_t freedom_stride,
                                            double *out,
                                            size_t n);

// Checks as `lanerng_each_chi_squared_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_chi_squared_f64(const double *freedom,
                                                  size_t freedom_stride,
                                                  size_t n,
                                                  size_t *element);

// `n` values of `lanerng_chi_squared_f32` in turn, of which number i takes `freedom[i * freedom_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_chi_squared_f32(struct lanerng_rng *rng,
                                            const float *freedom,
                                            size_t freedom_stride,
                                            float *out,
                                            size_t n);

// Checks as `lanerng_each_chi_squared_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_chi_squared_f32(const float *freedom,
                                                  size_t freedom_stride,
                                                  size_t n,
                                                  size_t *element);

// `n` values of `lanerng_weibull_f64` in turn, of which number i takes `shape[i * shape_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_weibull_f64(struct lanerng_rng *rng,
                                        const double *shape,
                                        size_t shape_stride,
                                        const double *scale,
                                        size_t scale_stride,
                                        double *out,
                                        size_t n);

// Checks as `lanerng_each_weibull_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_weibull_f64(const double *shape,
                                              size_t shape_stride,
                                              const double *scale,
                                              size_t scale_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_weibull_f32` in turn, of which number i takes `shape[i * shape_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_weibull_f32(struct lanerng_rng *rng,
                                        const float *shape,
                                        size_t shape_stride,
                                        const float *scale,
                                        size_t scale_stride,
                                        float *out,
                                        size_t n);

// Checks as `lanerng_each_weibull_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_weibull_f32(const float *shape,
                                              size_t shape_stride,
                                              const float *scale,
                                              size_t scale_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_beta_f64` in turn, of which number i takes `a[i * a_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_beta_f64(struct lanerng_rng *rng,
                                     const double *a,
                                     size_t a_stride,
                                     const double *b,
                                     size_t b_stride,
                                     double *out,
                                     size_t n);

// Checks as `lanerng_each_beta_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_beta_f64(const double *a,
                                           size_t a_stride,
                                           const double *b,
                                           size_t b_stride,
                                           size_t n,
                                           size_t *element);

// `n` values of `lanerng_student_t_f64` in turn, of which number i takes `freedom[i * freedom_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_student_t_f64(struct lanerng_rng *rng,
                                          const double *freedom,
                                          size_t freedom_stride,
                                          double *out,
                                          size_t n);

// Checks as `lanerng_each_student_t_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_student_t_f64(const double *freedom,
                                                size_t freedom_stride,
                                                size_t n,
                                                size_t *element);

// `n` values of `lanerng_truncated_normal_f64` in turn, of which number i takes `mean[i * mean_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_truncated_normal_f64(struct lanerng_rng *rng,
                                                 const double *mean,
                                                 size_t mean_stride,
                                                 const double *sd,
                                                 size_t sd_stride,
                                                 const double *low,
                                                 size_t low_stride,
                                                 const double *high,
                                                 size_t high_stride,
                                                 double *out,
                                                 size_t n);

// Checks as `lanerng_each_truncated_normal_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_truncated_normal_f64(const double *mean,
                                                       size_t mean_stride,
                                                       const double *sd,
                                                       size_t sd_stride,
                                                       const double *low,
                                                       size_t low_stride,
                                                       const double *high,
                                                       size_t high_stride,
                                                       size_t n,
                                                       size_t *element);

// `n` values of `lanerng_cauchy_f64` in turn, of which number i takes `location[i * location_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_cauchy_f64(struct lanerng_rng *rng,
                                       const double *location,
                                       size_t location_stride,
                                       const double *scale,
                                       size_t scale_stride,
                                       double *out,
                                       size_t n);

// Checks as `lanerng_each_cauchy_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_cauchy_f64(const double *location,
                                             size_t location_stride,
                                             const double *scale,
                                             size_t scale_stride,
                                             size_t n,
                                             size_t *element);

// `n` values of `lanerng_cauchy_f32` in turn, of which number i takes `location[i * location_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_cauchy_f32(struct lanerng_rng *rng,
                                       const float *location,
                                       size_t location_stride,
                                       const float *scale,
                                       size_t scale_stride,
                                       float *out,
                                       size_t n);

// Checks as `lanerng_each_cauchy_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_cauchy_f32(const float *location,
                                             size_t location_stride,
                                             const float *scale,
                                             size_t scale_stride,
                                             size_t n,
                                             size_t *element);

// `n` values of `lanerng_gumbel_f64` in turn, of which number i takes `location[i * location_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_gumbel_f64(struct lanerng_rng *rng,
                                       const double *location,
                                       size_t location_stride,
                                       const double *scale,
                                       size_t scale_stride,
                                       double *out,
                                       size_t n);

// Checks as `lanerng_each_gumbel_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_gumbel_f64(const double *location,
                                             size_t location_stride,
                                             const double *scale,
                                             size_t scale_stride,
                                             size_t n,
                                             size_t *element);

// `n` values of `lanerng_gumbel_f32` in turn, of which number i takes `location[i * location_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_gumbel_f32(struct lanerng_rng *rng,
                                       const float *location,
                                       size_t location_stride,
                                       const float *scale,
                                       size_t scale_stride,
                                       float *out,
                                       size_t n);

// Checks as `lanerng_each_gumbel_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_gumbel_f32(const float *location,
                                             size_t location_stride,
                                             const float *scale,
                                             size_t scale_stride,
                                             size_t n,
                                             size_t *element);

// `n` values of `lanerng_laplace_f64` in turn, of which number i takes `location[i * location_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_laplace_f64(struct lanerng_rng *rng,
                                        const double *location,
                                        size_t location_stride,
                                        const double *scale,
                                        size_t scale_stride,
                                        double *out,
                                        size_t n);

// Checks as `lanerng_each_laplace_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_laplace_f64(const double *location,
                                              size_t location_stride,
                                              const double *scale,
                                              size_t scale_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_laplace_f32` in turn, of which number i takes `location[i * location_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_laplace_f32(struct lanerng_rng *rng,
                                        const float *location,
                                        size_t location_stride,
                                        const float *scale,
                                        size_t scale_stride,
                                        float *out,
                                        size_t n);

// Checks as `lanerng_each_laplace_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_laplace_f32(const float *location,
                                              size_t location_stride,
                                              const float *scale,
                                              size_t scale_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_logistic_f64` in turn, of which number i takes `location[i * location_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_logistic_f64(struct lanerng_rng *rng,
                                         const double *location,
                                         size_t location_stride,
                                         const double *scale,
                                         size_t scale_stride,
                                         double *out,
                                         size_t n);

// Checks as `lanerng_each_logistic_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_logistic_f64(const double *location,
                                               size_t location_stride,
                                               const double *scale,
                                               size_t scale_stride,
                                               size_t n,
                                               size_t *element);

// `n` values of `lanerng_logistic_f32` in turn, of which number i takes `location[i * location_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_logistic_f32(struct lanerng_rng *rng,
                                         const float *location,
                                         size_t location_stride,
                                         const float *scale,
                                         size_t scale_stride,
                                         float *out,
                                         size_t n);

// Checks as `lanerng_each_logistic_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_logistic_f32(const float *location,
                                               size_t location_stride,
                                               const float *scale,
                                               size_t scale_stride,
                                               size_t n,
                                               size_t *element);

// `n` values of `lanerng_pareto_f64` in turn, of which number i takes `shape[i * shape_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_pareto_f64(struct lanerng_rng *rng,
                                       const double *shape,
                                       size_t shape_stride,
                                       const double *scale,
                                       size_t scale_stride,
                                       double *out,
                                       size_t n);

// Checks as `lanerng_each_pareto_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_pareto_f64(const double *shape,
                                             size_t shape_stride,
                                             const double *scale,
                                             size_t scale_stride,
                                             size_t n,
                                             size_t *element);

// `n` values of `lanerng_pareto_f32` in turn, of which number i takes `shape[i * shape_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_pareto_f32(struct lanerng_rng *rng,
                                       const float *shape,
                                       size_t shape_stride,
                                       const float *scale,
                                       size_t scale_stride,
                                       float *out,
                                       size_t n);

// Checks as `lanerng_each_pareto_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_pareto_f32(const float *shape,
                                             size_t shape_stride,
                                             const float *scale,
                                             size_t scale_stride,
                                             size_t n,
                                             size_t *element);

// `n` values of `lanerng_rayleigh_f64` in turn, of which number i takes `scale[i * scale_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_rayleigh_f64(struct lanerng_rng *rng,
                                         const double *scale,
                                         size_t scale_stride,
                                         double *out,
                                         size_t n);

// Checks as `lanerng_each_rayleigh_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_rayleigh_f64(const double *scale,
                                               size_t scale_stride,
                                               size_t n,
                                               size_t *element);

// `n` values of `lanerng_rayleigh_f32` in turn, of which number i takes `scale[i * scale_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_rayleigh_f32(struct lanerng_rng *rng,
                                         const float *scale,
                                         size_t scale_stride,
                                         float *out,
                                         size_t n);

// Checks as `lanerng_each_rayleigh_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_rayleigh_f32(const float *scale,
                                               size_t scale_stride,
                                               size_t n,
                                               size_t *element);

// `n` values of `lanerng_triangular_f64` in turn, of which number i takes `low[i * low_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_triangular_f64(struct lanerng_rng *rng,
                                           const double *low,
                                           size_t low_stride,
                                           const double *mode,
                                           size_t mode_stride,
                                           const double *high,
                                           size_t high_stride,
                                           double *out,
                                           size_t n);

// Checks as `lanerng_each_triangular_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_triangular_f64(const double *low,
                                                 size_t low_stride,
                                                 const double *mode,
                                                 size_t mode_stride,
                                                 const double *high,
                                                 size_t high_stride,
                                                 size_t n,
                                                 size_t *element);

// `n` values of `lanerng_triangular_f32` in turn, of which number i takes `low[i * low_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_triangular_f32(struct lanerng_rng *rng,
                                           const float *low,
                                           size_t low_stride,
                                           const float *mode,
                                           size_t mode_stride,
                                           const float *high,
                                           size_t high_stride,
                                           float *out,
                                           size_t n);

// Checks as `lanerng_each_triangular_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_triangular_f32(const float *low,
                                                 size_t low_stride,
                                                 const float *mode,
                                                 size_t mode_stride,
                                                 const float *high,
                                                 size_t high_stride,
                                                 size_t n,
                                                 size_t *element);

// `n` values of `lanerng_von_mises_f64` in turn, of which number i takes `mean[i * mean_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_von_mises_f64(struct lanerng_rng *rng,
                                          const double *mean,
                                          size_t mean_stride,
                                          const double *kappa,
                                          size_t kappa_stride,
                                          double *out,
                                          size_t n);

// Checks as `lanerng_each_von_mises_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_von_mises_f64(const double *mean,
                                                size_t mean_stride,
                                                const double *kappa,
                                                size_t kappa_stride,
                                                size_t n,
                                                size_t *element);

// `n` values of `lanerng_inverse_gaussian_f64` in turn, of which number i takes `mean[i * mean_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_inverse_gaussian_f64(struct lanerng_rng *rng,
                                                 const double *mean,
                                                 size_t mean_stride,
                                                 const double *shape,
                                                 size_t shape_stride,
                                                 double *out,
                                                 size_t n);

// Checks as `lanerng_each_inverse_gaussian_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_inverse_gaussian_f64(const double *mean,
                                                       size_t mean_stride,
                                                       const double *shape,
                                                       size_t shape_stride,
                                                       size_t n,
                                                       size_t *element);

// `n` values of `lanerng_fisher_f_f64` in turn, of which number i takes `numerator[i * numerator_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_fisher_f_f64(struct lanerng_rng *rng,
                                         const double *numerator,
                                         size_t numerator_stride,
                                         const double *denominator,
                                         size_t denominator_stride,
                                         double *out,
                                         size_t n);

// Checks as `lanerng_each_fisher_f_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_fisher_f_f64(const double *numerator,
                                               size_t numerator_stride,
                                               const double *denominator,
                                               size_t denominator_stride,
                                               size_t n,
                                               size_t *element);

// `n` values of `lanerng_noncentral_chi_squared_f64` in turn, of which number i takes `freedom[i * freedom_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_noncentral_chi_squared_f64(struct lanerng_rng *rng,
                                                       const double *freedom,
                                                       size_t freedom_stride,
                                                       const double *noncentrality,
                                                       size_t noncentrality_stride,
                                                       double *out,
                                                       size_t n);

// Checks as `lanerng_each_noncentral_chi_squared_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_noncentral_chi_squared_f64(const double *freedom,
                                                             size_t freedom_stride,
                                                             const double *noncentrality,
                                                             size_t noncentrality_stride,
                                                             size_t n,
                                                             size_t *element);

// `n` values of `lanerng_noncentral_f_f64` in turn, of which number i takes `numerator[i * numerator_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_noncentral_f_f64(struct lanerng_rng *rng,
                                             const double *numerator,
                                             size_t numerator_stride,
                                             const double *denominator,
                                             size_t denominator_stride,
                                             const double *noncentrality,
                                             size_t noncentrality_stride,
                                             double *out,
                                             size_t n);

// Checks as `lanerng_each_noncentral_f_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_noncentral_f_f64(const double *numerator,
                                                   size_t numerator_stride,
                                                   const double *denominator,
                                                   size_t denominator_stride,
                                                   const double *noncentrality,
                                                   size_t noncentrality_stride,
                                                   size_t n,
                                                   size_t *element);

// `n` values of `lanerng_power_f64` in turn, of which number i takes `shape[i * shape_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_power_f64(struct lanerng_rng *rng,
                                      const double *shape,
                                      size_t shape_stride,
                                      double *out,
                                      size_t n);

// Checks as `lanerng_each_power_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_power_f64(const double *shape,
                                            size_t shape_stride,
                                            size_t n,
                                            size_t *element);

// `n` values of `lanerng_power_f32` in turn, of which number i takes `shape[i * shape_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_power_f32(struct lanerng_rng *rng,
                                      const float *shape,
                                      size_t shape_stride,
                                      float *out,
                                      size_t n);

// Checks as `lanerng_each_power_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_power_f32(const float *shape,
                                            size_t shape_stride,
                                            size_t n,
                                            size_t *element);

// `n` values of `lanerng_below_u32` in turn, of which number i takes `bound[i * bound_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_below_u32(struct lanerng_rng *rng,
                                      const uint32_t *bound,
                                      size_t bound_stride,
                                      uint32_t *out,
                                      size_t n);

// Checks as `lanerng_each_below_u32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_below_u32(const uint32_t *bound,
                                            size_t bound_stride,
                                            size_t n,
                                            size_t *element);

// `n` values of `lanerng_below_u64` in turn, of which number i takes `bound[i * bound_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_below_u64(struct lanerng_rng *rng,
                                      const uint64_t *bound,
                                      size_t bound_stride,
                                      uint64_t *out,
                                      size_t n);

// Checks as `lanerng_each_below_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_below_u64(const uint64_t *bound,
                                            size_t bound_stride,
                                            size_t n,
                                            size_t *element);

// `n` values of `lanerng_between_u32` in turn, of which number i takes `low[i * low_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_between_u32(struct lanerng_rng *rng,
                                        const uint32_t *low,
                                        size_t low_stride,
                                        const uint32_t *high,
                                        size_t high_stride,
                                        uint32_t *out,
                                        size_t n);

// Checks as `lanerng_each_between_u32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_between_u32(const uint32_t *low,
                                              size_t low_stride,
                                              const uint32_t *high,
                                              size_t high_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_between_u64` in turn, of which number i takes `low[i * low_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_between_u64(struct lanerng_rng *rng,
                                        const uint64_t *low,
                                        size_t low_stride,
                                        const uint64_t *high,
                                        size_t high_stride,
                                        uint64_t *out,
                                        size_t n);

// Checks as `lanerng_each_between_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_between_u64(const uint64_t *low,
                                              size_t low_stride,
                                              const uint64_t *high,
                                              size_t high_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_between_i32` in turn, of which number i takes `low[i * low_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_between_i32(struct lanerng_rng *rng,
                                        const int32_t *low,
                                        size_t low_stride,
                                        const int32_t *high,
                                        size_t high_stride,
                                        int32_t *out,
                                        size_t n);

// Checks as `lanerng_each_between_i32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_between_i32(const int32_t *low,
                                              size_t low_stride,
                                              const int32_t *high,
                                              size_t high_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_between_i64` in turn, of which number i takes `low[i * low_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_between_i64(struct lanerng_rng *rng,
                                        const int64_t *low,
                                        size_t low_stride,
                                        const int64_t *high,
                                        size_t high_stride,
                                        int64_t *out,
                                        size_t n);

// Checks as `lanerng_each_between_i64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_between_i64(const int64_t *low,
                                              size_t low_stride,
                                              const int64_t *high,
                                              size_t high_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_bernoulli` in turn, of which number i takes `p[i * p_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_bernoulli(struct lanerng_rng *rng,
                                      const double *p,
                                      size_t p_stride,
                                      uint8_t *out,
                                      size_t n);

// Checks as `lanerng_each_bernoulli` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_bernoulli(const double *p, size_t p_stride, size_t n, size_t *element);

// `n` values of `lanerng_poisson_u64` in turn, of which number i takes `mean[i * mean_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_poisson_u64(struct lanerng_rng *rng,
                                        const double *mean,
                                        size_t mean_stride,
                                        uint64_t *out,
                                        size_t n);

// Checks as `lanerng_each_poisson_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_poisson_u64(const double *mean,
                                              size_t mean_stride,
                                              size_t n,
                                              size_t *element);

// `n` values of `lanerng_binomial_u64` in turn, of which number i takes `trials[i * trials_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_binomial_u64(struct lanerng_rng *rng,
                                         const uint64_t *trials,
                                         size_t trials_stride,
                                         const double *p,
                                         size_t p_stride,
                                         uint64_t *out,
                                         size_t n);

// Checks as `lanerng_each_binomial_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_binomial_u64(const uint64_t *trials,
                                               size_t trials_stride,
                                               const double *p,
                                               size_t p_stride,
                                               size_t n,
                                               size_t *element);

// `n` values of `lanerng_geometric_u64` in turn, of which number i takes `p[i * p_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_geometric_u64(struct lanerng_rng *rng,
                                          const double *p,
                                          size_t p_stride,
                                          uint64_t *out,
                                          size_t n);

// Checks as `lanerng_each_geometric_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_geometric_u64(const double *p, size_t p_stride, size_t n, size_t *element);

// `n` values of `lanerng_negative_binomial_u64` in turn, of which number i takes `r[i * r_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_negative_binomial_u64(struct lanerng_rng *rng,
                                                  const double *r,
                                                  size_t r_stride,
                                                  const double *p,
                                                  size_t p_stride,
                                                  uint64_t *out,
                                                  size_t n);

// Checks as `lanerng_each_negative_binomial_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_negative_binomial_u64(const double *r,
                                                        size_t r_stride,
                                                        const double *p,
                                                        size_t p_stride,
                                                        size_t n,
                                                        size_t *element);

// `n` values of `lanerng_hypergeometric_u64` in turn, of which number i takes `good[i * good_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_hypergeometric_u64(struct lanerng_rng *rng,
                                               const uint64_t *good,
                                               size_t good_stride,
                                               const uint64_t *bad,
                                               size_t bad_stride,
                                               const uint64_t *draws,
                                               size_t draws_stride,
                                               uint64_t *out,
                                               size_t n);

// Checks as `lanerng_each_hypergeometric_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_hypergeometric_u64(const uint64_t *good,
                                                     size_t good_stride,
                                                     const uint64_t *bad,
                                                     size_t bad_stride,
                                                     const uint64_t *draws,
                                                     size_t draws_stride,
                                                     size_t n,
                                                     size_t *element);

// `n` values of `lanerng_logseries_u64` in turn, of which number i takes `p[i * p_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_logseries_u64(struct lanerng_rng *rng,
                                          const double *p,
                                          size_t p_stride,
                                          uint64_t *out,
                                          size_t n);

// Checks as `lanerng_each_logseries_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_logseries_u64(const double *p, size_t p_stride, size_t n, size_t *element);

// `n` values of `lanerng_zipf_u64` in turn, of which number i takes `exponent[i * exponent_stride]`.
// A stride of 0 gives a constant. `out` must not overlap a parameter.
lanerng_status lanerng_each_zipf_u64(struct lanerng_rng *rng,
                                     const double *exponent,
                                     size_t exponent_stride,
                                     const uint64_t *last,
                                     size_t last_stride,
                                     uint64_t *out,
                                     size_t n);

// Checks as `lanerng_each_zipf_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_each_check_zipf_u64(const double *exponent,
                                           size_t exponent_stride,
                                           const uint64_t *last,
                                           size_t last_stride,
                                           size_t n,
                                           size_t *element);

// Builds an alias table of `count` entries from as many weights: finite, none negative and one positive.
lanerng_status lanerng_alias_build(const double *weights, size_t count, struct lanerng_alias_entry *table);

// An index with a probability proportional to its weight in the table. An error goes to the error handler, and
// then gives `SIZE_MAX`.
//
// In NumPy: `choice(count, p=weights / sum(weights))`. In C++: `discrete_distribution(weights)`. Example:
// `lanerng_alias_build(weights, 3, table); size_t index = lanerng_weighted(rng, table, 3);`
size_t lanerng_weighted(struct lanerng_rng *rng,
                        const struct lanerng_alias_entry *table,
                        size_t count);

// `n` values of `lanerng_weighted`.
lanerng_status lanerng_fill_weighted(struct lanerng_rng *rng,
                                     const struct lanerng_alias_entry *table,
                                     size_t count,
                                     size_t *out,
                                     size_t n);

// Prepares `lanerng_weighted`. The table must stay where it is, unchanged, for as long as `out` is used.
// Another process must prepare its own copy of the table: it is refused otherwise.
lanerng_status lanerng_prepare_weighted(const struct lanerng_alias_entry *table,
                                        size_t count,
                                        struct lanerng_prepared_u64 *out);

// Puts `n` items of `size` bytes each in a uniformly random order.
//
// In NumPy: `shuffle(items)`. In C++: `std::shuffle`. Example: `lanerng_shuffle(rng, cards, 52, sizeof cards[0]);`
lanerng_status lanerng_shuffle(struct lanerng_rng *rng,
                               void *items,
                               size_t n,
                               size_t size);

// `n` different integers below `population`, every selection and order equally likely.
//
// In NumPy: `choice(population, n, replace=False)`. In C++: `std::sample`, which keeps the population's order.
// Example: `lanerng_sample_distinct(rng, 49, balls, 6);`
lanerng_status lanerng_sample_distinct(struct lanerng_rng *rng,
                                       uint64_t population,
                                       uint64_t *out,
                                       size_t n);

// The engine's standard seeding.
lanerng_status lanerng_xoshiro128pp_seed(struct lanerng_xoshiro128pp_state *state, uint64_t seed);

// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
uint32_t lanerng_xoshiro128pp_next(struct lanerng_xoshiro128pp_state *state);

// Moves one substream, 2^64 words, ahead.
lanerng_status lanerng_xoshiro128pp_jump(struct lanerng_xoshiro128pp_state *state);

// Moves one stream, 2^96 words, ahead.
lanerng_status lanerng_xoshiro128pp_long_jump(struct lanerng_xoshiro128pp_state *state);

// The engine's standard seeding.
lanerng_status lanerng_xoroshiro128pp_seed(struct lanerng_xoroshiro128pp_state *state, uint64_t seed);

// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
uint64_t lanerng_xoroshiro128pp_next(struct lanerng_xoroshiro128pp_state *state);

// Moves one substream, 2^64 words, ahead.
lanerng_status lanerng_xoroshiro128pp_jump(struct lanerng_xoroshiro128pp_state *state);

// Moves one stream, 2^96 words, ahead.
lanerng_status lanerng_xoroshiro128pp_long_jump(struct lanerng_xoroshiro128pp_state *state);

// The engine's standard seeding.
lanerng_status lanerng_xoshiro256pp_seed(struct lanerng_xoshiro256pp_state *state, uint64_t seed);

// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
uint64_t lanerng_xoshiro256pp_next(struct lanerng_xoshiro256pp_state *state);

// Moves one substream, 2^128 words, ahead.
lanerng_status lanerng_xoshiro256pp_jump(struct lanerng_xoshiro256pp_state *state);

// Moves one stream, 2^192 words, ahead.
lanerng_status lanerng_xoshiro256pp_long_jump(struct lanerng_xoshiro256pp_state *state);

// The engine's standard seeding.
lanerng_status lanerng_splitmix64_seed(struct lanerng_splitmix64_state *state, uint64_t seed);

// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
uint64_t lanerng_splitmix64_next(struct lanerng_splitmix64_state *state);

// The engine's standard seeding.
lanerng_status lanerng_sfc64_seed(struct lanerng_sfc64_state *state, uint64_t seed);

// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
uint64_t lanerng_sfc64_next(struct lanerng_sfc64_state *state);

// The engine's standard seeding.
lanerng_status lanerng_pcg64dxsm_seed(struct lanerng_pcg64dxsm_state *state, uint64_t seed);

// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
uint64_t lanerng_pcg64dxsm_next(struct lanerng_pcg64dxsm_state *state);

// The engine's standard seeding.
lanerng_status lanerng_lfsr113_seed(struct lanerng_lfsr113_state *state, uint64_t seed);

// The next word. Null, or a state that is stuck at zeros, goes to the error handler, and then gives 0.
uint32_t lanerng_lfsr113_next(struct lanerng_lfsr113_state *state);

// Writes to `factor` a matrix A with A A^T = `covariance`, which is the same on every machine. Both have `dimension`
// rows of `dimension` entries, and they may be one array.
//
// If the covariance is clearly positive definite, A is Cholesky's lower triangle. If it is singular or nearly so, A
// comes from pivoting. As in NumPy, rounding may have left it a little asymmetric or indefinite: it is refused if
// A A^T would miss an entry by more than `2e-8 (1 + |entry|)`. Above 32 dimensions it needs `malloc`.
lanerng_status lanerng_factor_covariance(const double *covariance,
                                         size_t dimension,
                                         double *factor);

// A uniform point on the unit sphere: dimension 2 gives a circle. It has `dimension` components. Its density is 1
// over the area.
//
// In NumPy: none. In C++: none. Example: `double x[3]; lanerng_sphere_f64(rng, 3, x);`
lanerng_status lanerng_sphere_f64(struct lanerng_rng *rng,
                                  size_t dimension,
                                  double *out);

// `n` vectors of `lanerng_sphere_f64`, one after the other.
lanerng_status lanerng_fill_sphere_f64(struct lanerng_rng *rng, size_t dimension, double *out, size_t n);

// A uniform point on the unit sphere: dimension 2 gives a circle. It has `dimension` components. Its density is 1
// over the area.
//
// In NumPy: none. In C++: none. Example: `float x[3]; lanerng_sphere_f32(rng, 3, x);`
lanerng_status lanerng_sphere_f32(struct lanerng_rng *rng,
                                  size_t dimension,
                                  float *out);

// `n` vectors of `lanerng_sphere_f32`, one after the other.
lanerng_status lanerng_fill_sphere_f32(struct lanerng_rng *rng, size_t dimension, float *out, size_t n);

// A uniform point in the unit ball: dimension 2 gives a disc. It has `dimension` components. Its density is 1
// over the volume.
//
// In NumPy: none. In C++: none. Example: `double x[3]; lanerng_ball_f64(rng, 3, x);`
lanerng_status lanerng_ball_f64(struct lanerng_rng *rng, size_t dimension, double *out);

// `n` vectors of `lanerng_ball_f64`, one after the other.
lanerng_status lanerng_fill_ball_f64(struct lanerng_rng *rng, size_t dimension, double *out, size_t n);

// A uniform point in the unit ball: dimension 2 gives a disc. It has `dimension` components. Its density is 1
// over the volume.
//
// In NumPy: none. In C++: none. Example: `float x[3]; lanerng_ball_f32(rng, 3, x);`
lanerng_status lanerng_ball_f32(struct lanerng_rng *rng, size_t dimension, float *out);

// `n` vectors of `lanerng_ball_f32`, one after the other.
lanerng_status lanerng_fill_ball_f32(struct lanerng_rng *rng, size_t dimension, float *out, size_t n);

// A uniform rotation of space, as the four components of a unit quaternion. It is a point on the sphere of
// dimension 4.
//
// In NumPy: none. In C++: none. Example: `double x[4]; lanerng_rotation_f64(rng, x);`
lanerng_status lanerng_rotation_f64(struct lanerng_rng *rng, double *out);

// `n` vectors of `lanerng_rotation_f64`, one after the other.
lanerng_status lanerng_fill_rotation_f64(struct lanerng_rng *rng, double *out, size_t n);

// A uniform rotation of space, as the four components of a unit quaternion. It is a point on the sphere of
// dimension 4.
//
// In NumPy: none. In C++: none. Example: `float x[4]; lanerng_rotation_f32(rng, x);`
lanerng_status lanerng_rotation_f32(struct lanerng_rng *rng, float *out);

// `n` vectors of `lanerng_rotation_f32`, one after the other.
lanerng_status lanerng_fill_rotation_f32(struct lanerng_rng *rng, float *out, size_t n);

// A multivariate normal vector: `mean + A z`, for the matrix A in `factor` and independent standard normals z. It
// has `dimension` components. A is any matrix of `dimension` rows of `dimension` entries: see
// `lanerng_factor_covariance`. The covariance is `C = A A^T`, and where that is not singular the density is
// `exp(-(x - mean)^T C^-1 (x - mean) / 2) / sqrt(det(2 pi C))`.
//
// In NumPy: `multivariate_normal(mean, cov=C)`. In C++: none. Example:
// `double x[2]; lanerng_multivariate_normal_f64(rng, mean, factor, 2, x);`
lanerng_status lanerng_multivariate_normal_f64(struct lanerng_rng *rng,
                                               const double *mean,
                                               const double *factor,
                                               size_t dimension,
                                               double *out);

// `n` vectors of `lanerng_multivariate_normal_f64`, one after the other.
lanerng_status lanerng_fill_multivariate_normal_f64(struct lanerng_rng *rng,
                                                    const double *mean,
                                                    const double *factor,
                                                    size_t dimension,
                                                    double *out,
                                                    size_t n);

// A Dirichlet vector: positive shares that sum to 1. It has `dimension` components. The density is in proportion
// to the product of `x[i]^(shapes[i] - 1)`.
//
// In NumPy: `dirichlet(alpha=shapes)`. In C++: none. Example:
// `double x[3]; lanerng_dirichlet_f64(rng, shapes, 3, x);`
lanerng_status lanerng_dirichlet_f64(struct lanerng_rng *rng,
                                     const double *shapes,
                                     size_t dimension,
                                     double *out);

// `n` vectors of `lanerng_dirichlet_f64`, one after the other.
lanerng_status lanerng_fill_dirichlet_f64(struct lanerng_rng *rng,
                                          const double *shapes,
                                          size_t dimension,
                                          double *out,
                                          size_t n);

// A multinomial vector: how many of the trials end in each category. It has `dimension` components. Its
// probability is `trials!` times the product of `p[i]^x[i] / x[i]!`, where p is `probabilities` over their sum.
//
// In NumPy: `multinomial(n=trials, pvals=p)`. In C++: none. Example:
// `uint64_t x[3]; lanerng_multinomial_u64(rng, 1000, probabilities, 3, x);`
lanerng_status lanerng_multinomial_u64(struct lanerng_rng *rng,
                                       uint64_t trials,
                                       const double *probabilities,
                                       size_t dimension,
                                       uint64_t *out);

// `n` vectors of `lanerng_multinomial_u64`, one after the other.
lanerng_status lanerng_fill_multinomial_u64(struct lanerng_rng *rng,
                                            uint64_t trials,
                                            const double *probabilities,
                                            size_t dimension,
                                            uint64_t *out,
                                            size_t n);

// A multivariate hypergeometric vector: how many items of each colour are among `draws` that are drawn without
// replacement. It has `dimension` components. Its probability is the product of `C(colours[i], x[i])`, over
// `C(sum of colours, draws)`.
//
// In NumPy: `multivariate_hypergeometric(colors=colours, nsample=draws)`. In C++: none. Example:
// `uint64_t x[3]; lanerng_multivariate_hypergeometric_u64(rng, 6, colours, 3, x);`
lanerng_status lanerng_multivariate_hypergeometric_u64(struct lanerng_rng *rng,
                                                       uint64_t draws,
                                                       const uint64_t *colours,
                                                       size_t dimension,
                                                       uint64_t *out);

// `n` vectors of `lanerng_multivariate_hypergeometric_u64`, one after the other.
lanerng_status lanerng_fill_multivariate_hypergeometric_u64(struct lanerng_rng *rng,
                                                            uint64_t draws,
                                                            const uint64_t *colours,
                                                            size_t dimension,
                                                            uint64_t *out,
                                                            size_t n);

// The key of a seed: its low half, its high half, and 0.
lanerng_key lanerng_key_new(uint64_t seed);

// The key for step, purpose or replica number `n`. It has no relation to the values of id `n`.
lanerng_key lanerng_key_child(lanerng_key key, uint64_t n);

// One id for the pair of particles `a` and `b`, in either order: the smaller, plus 2^32 times the larger.
uint64_t lanerng_pair_id(uint32_t a, uint32_t b);

// The instruction set of keyed draws, as `lanerng_backend` names it. It starts as the CPU's widest.
const char *lanerng_keyed_backend(void);

// Sets the instruction set of keyed draws, Sobol' points and `lanerng_normal_quantiles`, by name, for the whole process.
// No value changes.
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

// `width` values of `lanerng_truncated_normal_f64` for each id.
lanerng_status lanerng_keyed_truncated_normal_f64(const struct lanerng_batch *batch,
                                                  const double *mean,
                                                  size_t mean_stride,
                                                  const double *sd,
                                                  size_t sd_stride,
                                                  const double *low,
                                                  size_t low_stride,
                                                  const double *high,
                                                  size_t high_stride,
                                                  double *out);

// `lanerng_keyed_truncated_normal_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_truncated_normal_f64(const struct lanerng_batch *batch,
                                                           size_t threads,
                                                           const double *mean,
                                                           size_t mean_stride,
                                                           const double *sd,
                                                           size_t sd_stride,
                                                           const double *low,
                                                           size_t low_stride,
                                                           const double *high,
                                                           size_t high_stride,
                                                           double *out);

// Checks as `lanerng_keyed_truncated_normal_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_truncated_normal_f64(const struct lanerng_batch *batch,
                                                        const double *mean,
                                                        size_t mean_stride,
                                                        const double *sd,
                                                        size_t sd_stride,
                                                        const double *low,
                                                        size_t low_stride,
                                                        const double *high,
                                                        size_t high_stride,
                                                        size_t *element);

// `width` values of `lanerng_cauchy_f64` for each id.
lanerng_status lanerng_keyed_cauchy_f64(const struct lanerng_batch *batch,
                                        const double *location,
                                        size_t location_stride,
                                        const double *scale,
                                        size_t scale_stride,
                                        double *out);

// `lanerng_keyed_cauchy_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_cauchy_f64(const struct lanerng_batch *batch,
                                                 size_t threads,
                                                 const double *location,
                                                 size_t location_stride,
                                                 const double *scale,
                                                 size_t scale_stride,
                                                 double *out);

// Checks as `lanerng_keyed_cauchy_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_cauchy_f64(const struct lanerng_batch *batch,
                                              const double *location,
                                              size_t location_stride,
                                              const double *scale,
                                              size_t scale_stride,
                                              size_t *element);

// `width` values of `lanerng_cauchy_f32` for each id.
lanerng_status lanerng_keyed_cauchy_f32(const struct lanerng_batch *batch,
                                        const float *location,
                                        size_t location_stride,
                                        const float *scale,
                                        size_t scale_stride,
                                        float *out);

// `lanerng_keyed_cauchy_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_cauchy_f32(const struct lanerng_batch *batch,
                                                 size_t threads,
                                                 const float *location,
                                                 size_t location_stride,
                                                 const float *scale,
                                                 size_t scale_stride,
                                                 float *out);

// Checks as `lanerng_keyed_cauchy_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_cauchy_f32(const struct lanerng_batch *batch,
                                              const float *location,
                                              size_t location_stride,
                                              const float *scale,
                                              size_t scale_stride,
                                              size_t *element);

// `width` values of `lanerng_gumbel_f64` for each id.
lanerng_status lanerng_keyed_gumbel_f64(const struct lanerng_batch *batch,
                                        const double *location,
                                        size_t location_stride,
                                        const double *scale,
                                        size_t scale_stride,
                                        double *out);

// `lanerng_keyed_gumbel_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_gumbel_f64(const struct lanerng_batch *batch,
                                                 size_t threads,
                                                 const double *location,
                                                 size_t location_stride,
                                                 const double *scale,
                                                 size_t scale_stride,
                                                 double *out);

// Checks as `lanerng_keyed_gumbel_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_gumbel_f64(const struct lanerng_batch *batch,
                                              const double *location,
                                              size_t location_stride,
                                              const double *scale,
                                              size_t scale_stride,
                                              size_t *element);

// `width` values of `lanerng_gumbel_f32` for each id.
lanerng_status lanerng_keyed_gumbel_f32(const struct lanerng_batch *batch,
                                        const float *location,
                                        size_t location_stride,
                                        const float *scale,
                                        size_t scale_stride,
                                        float *out);

// `lanerng_keyed_gumbel_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_gumbel_f32(const struct lanerng_batch *batch,
                                                 size_t threads,
                                                 const float *location,
                                                 size_t location_stride,
                                                 const float *scale,
                                                 size_t scale_stride,
                                                 float *out);

// Checks as `lanerng_keyed_gumbel_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_gumbel_f32(const struct lanerng_batch *batch,
                                              const float *location,
                                              size_t location_stride,
                                              const float *scale,
                                              size_t scale_stride,
                                              size_t *element);

// `width` values of `lanerng_laplace_f64` for each id.
lanerng_status lanerng_keyed_laplace_f64(const struct lanerng_batch *batch,
                                         const double *location,
                                         size_t location_stride,
                                         const double *scale,
                                         size_t scale_stride,
                                         double *out);

// `lanerng_keyed_laplace_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_laplace_f64(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const double *location,
                                                  size_t location_stride,
                                                  const double *scale,
                                                  size_t scale_stride,
                                                  double *out);

// Checks as `lanerng_keyed_laplace_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_laplace_f64(const struct lanerng_batch *batch,
                                               const double *location,
                                               size_t location_stride,
                                               const double *scale,
                                               size_t scale_stride,
                                               size_t *element);

// `width` values of `lanerng_laplace_f32` for each id.
lanerng_status lanerng_keyed_laplace_f32(const struct lanerng_batch *batch,
                                         const float *location,
                                         size_t location_stride,
                                         const float *scale,
                                         size_t scale_stride,
                                         float *out);

// `lanerng_keyed_laplace_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_laplace_f32(const struct lanerng_batch *batch,
                                                  size_t threads,
                                                  const float *location,
                                                  size_t location_stride,
                                                  const float *scale,
                                                  size_t scale_stride,
                                                  float *out);

// Checks as `lanerng_keyed_laplace_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_laplace_f32(const struct lanerng_batch *batch,
                                               const float *location,
                                               size_t location_stride,
                                               const float *scale,
                                               size_t scale_stride,
                                               size_t *element);

// `width` values of `lanerng_logistic_f64` for each id.
lanerng_status lanerng_keyed_logistic_f64(const struct lanerng_batch *batch,
                                          const double *location,
                                          size_t location_stride,
                                          const double *scale,
                                          size_t scale_stride,
                                          double *out);

// `lanerng_keyed_logistic_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_logistic_f64(const struct lanerng_batch *batch,
                                                   size_t threads,
                                                   const double *location,
                                                   size_t location_stride,
                                                   const double *scale,
                                                   size_t scale_stride,
                                                   double *out);

// Checks as `lanerng_keyed_logistic_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_logistic_f64(const struct lanerng_batch *batch,
                                                const double *location,
                                                size_t location_stride,
                                                const double *scale,
                                                size_t scale_stride,
                                                size_t *element);

// `width` values of `lanerng_logistic_f32` for each id.
lanerng_status lanerng_keyed_logistic_f32(const struct lanerng_batch *batch,
                                          const float *location,
                                          size_t location_stride,
                                          const float *scale,
                                          size_t scale_stride,
                                          float *out);

// `lanerng_keyed_logistic_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_logistic_f32(const struct lanerng_batch *batch,
                                                   size_t threads,
                                                   const float *location,
                                                   size_t location_stride,
                                                   const float *scale,
                                                   size_t scale_stride,
                                                   float *out);

// Checks as `lanerng_keyed_logistic_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_logistic_f32(const struct lanerng_batch *batch,
                                                const float *location,
                                                size_t location_stride,
                                                const float *scale,
                                                size_t scale_stride,
                                                size_t *element);

// `width` values of `lanerng_pareto_f64` for each id.
lanerng_status lanerng_keyed_pareto_f64(const struct lanerng_batch *batch,
                                        const double *shape,
                                        size_t shape_stride,
                                        const double *scale,
                                        size_t scale_stride,
                                        double *out);

// `lanerng_keyed_pareto_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_pareto_f64(const struct lanerng_batch *batch,
                                                 size_t threads,
                                                 const double *shape,
                                                 size_t shape_stride,
                                                 const double *scale,
                                                 size_t scale_stride,
                                                 double *out);

// Checks as `lanerng_keyed_pareto_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_pareto_f64(const struct lanerng_batch *batch,
                                              const double *shape,
                                              size_t shape_stride,
                                              const double *scale,
                                              size_t scale_stride,
                                              size_t *element);

// `width` values of `lanerng_pareto_f32` for each id.
lanerng_status lanerng_keyed_pareto_f32(const struct lanerng_batch *batch,
                                        const float *shape,
                                        size_t shape_stride,
                                        const float *scale,
                                        size_t scale_stride,
                                        float *out);

// `lanerng_keyed_pareto_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_pareto_f32(const struct lanerng_batch *batch,
                                                 size_t threads,
                                                 const float *shape,
                                                 size_t shape_stride,
                                                 const float *scale,
                                                 size_t scale_stride,
                                                 float *out);

// Checks as `lanerng_keyed_pareto_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_pareto_f32(const struct lanerng_batch *batch,
                                              const float *shape,
                                              size_t shape_stride,
                                              const float *scale,
                                              size_t scale_stride,
                                              size_t *element);

// `width` values of `lanerng_rayleigh_f64` for each id.
lanerng_status lanerng_keyed_rayleigh_f64(const struct lanerng_batch *batch,
                                          const double *scale,
                                          size_t scale_stride,
                                          double *out);

// `lanerng_keyed_rayleigh_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_rayleigh_f64(const struct lanerng_batch *batch,
                                                   size_t threads,
                                                   const double *scale,
                                                   size_t scale_stride,
                                                   double *out);

// Checks as `lanerng_keyed_rayleigh_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_rayleigh_f64(const struct lanerng_batch *batch,
                                                const double *scale,
                                                size_t scale_stride,
                                                size_t *element);

// `width` values of `lanerng_rayleigh_f32` for each id.
lanerng_status lanerng_keyed_rayleigh_f32(const struct lanerng_batch *batch,
                                          const float *scale,
                                          size_t scale_stride,
                                          float *out);

// `lanerng_keyed_rayleigh_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_rayleigh_f32(const struct lanerng_batch *batch,
                                                   size_t threads,
                                                   const float *scale,
                                                   size_t scale_stride,
                                                   float *out);

// Checks as `lanerng_keyed_rayleigh_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_rayleigh_f32(const struct lanerng_batch *batch,
                                                const float *scale,
                                                size_t scale_stride,
                                                size_t *element);

// `width` values of `lanerng_triangular_f64` for each id.
lanerng_status lanerng_keyed_triangular_f64(const struct lanerng_batch *batch,
                                            const double *low,
                                            size_t low_stride,
                                            const double *mode,
                                            size_t mode_stride,
                                            const double *high,
                                            size_t high_stride,
                                            double *out);

// `lanerng_keyed_triangular_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_triangular_f64(const struct lanerng_batch *batch,
                                                     size_t threads,
                                                     const double *low,
                                                     size_t low_stride,
                                                     const double *mode,
                                                     size_t mode_stride,
                                                     const double *high,
                                                     size_t high_stride,
                                                     double *out);

// Checks as `lanerng_keyed_triangular_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_triangular_f64(const struct lanerng_batch *batch,
                                                  const double *low,
                                                  size_t low_stride,
                                                  const double *mode,
                                                  size_t mode_stride,
                                                  const double *high,
                                                  size_t high_stride,
                                                  size_t *element);

// `width` values of `lanerng_triangular_f32` for each id.
lanerng_status lanerng_keyed_triangular_f32(const struct lanerng_batch *batch,
                                            const float *low,
                                            size_t low_stride,
                                            const float *mode,
                                            size_t mode_stride,
                                            const float *high,
                                            size_t high_stride,
                                            float *out);

// `lanerng_keyed_triangular_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_triangular_f32(const struct lanerng_batch *batch,
                                                     size_t threads,
                                                     const float *low,
                                                     size_t low_stride,
                                                     const float *mode,
                                                     size_t mode_stride,
                                                     const float *high,
                                                     size_t high_stride,
                                                     float *out);

// Checks as `lanerng_keyed_triangular_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_triangular_f32(const struct lanerng_batch *batch,
                                                  const float *low,
                                                  size_t low_stride,
                                                  const float *mode,
                                                  size_t mode_stride,
                                                  const float *high,
                                                  size_t high_stride,
                                                  size_t *element);

// `width` values of `lanerng_von_mises_f64` for each id.
lanerng_status lanerng_keyed_von_mises_f64(const struct lanerng_batch *batch,
                                           const double *mean,
                                           size_t mean_stride,
                                           const double *kappa,
                                           size_t kappa_stride,
                                           double *out);

// `lanerng_keyed_von_mises_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_von_mises_f64(const struct lanerng_batch *batch,
                                                    size_t threads,
                                                    const double *mean,
                                                    size_t mean_stride,
                                                    const double *kappa,
                                                    size_t kappa_stride,
                                                    double *out);

// Checks as `lanerng_keyed_von_mises_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_von_mises_f64(const struct lanerng_batch *batch,
                                                 const double *mean,
                                                 size_t mean_stride,
                                                 const double *kappa,
                                                 size_t kappa_stride,
                                                 size_t *element);

// `width` values of `lanerng_inverse_gaussian_f64` for each id.
lanerng_status lanerng_keyed_inverse_gaussian_f64(const struct lanerng_batch *batch,
                                                  const double *mean,
                                                  size_t mean_stride,
                                                  const double *shape,
                                                  size_t shape_stride,
                                                  double *out);

// `lanerng_keyed_inverse_gaussian_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_inverse_gaussian_f64(const struct lanerng_batch *batch,
                                                           size_t threads,
                                                           const double *mean,
                                                           size_t mean_stride,
                                                           const double *shape,
                                                           size_t shape_stride,
                                                           double *out);

// Checks as `lanerng_keyed_inverse_gaussian_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_inverse_gaussian_f64(const struct lanerng_batch *batch,
                                                        const double *mean,
                                                        size_t mean_stride,
                                                        const double *shape,
                                                        size_t shape_stride,
                                                        size_t *element);

// `width` values of `lanerng_fisher_f_f64` for each id.
lanerng_status lanerng_keyed_fisher_f_f64(const struct lanerng_batch *batch,
                                          const double *numerator,
                                          size_t numerator_stride,
                                          const double *denominator,
                                          size_t denominator_stride,
                                          double *out);

// `lanerng_keyed_fisher_f_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_fisher_f_f64(const struct lanerng_batch *batch,
                                                   size_t threads,
                                                   const double *numerator,
                                                   size_t numerator_stride,
                                                   const double *denominator,
                                                   size_t denominator_stride,
                                                   double *out);

// Checks as `lanerng_keyed_fisher_f_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_fisher_f_f64(const struct lanerng_batch *batch,
                                                const double *numerator,
                                                size_t numerator_stride,
                                                const double *denominator,
                                                size_t denominator_stride,
                                                size_t *element);

// `width` values of `lanerng_noncentral_chi_squared_f64` for each id.
lanerng_status lanerng_keyed_noncentral_chi_squared_f64(const struct lanerng_batch *batch,
                                                        const double *freedom,
                                                        size_t freedom_stride,
                                                        const double *noncentrality,
                                                        size_t noncentrality_stride,
                                                        double *out);

// `lanerng_keyed_noncentral_chi_squared_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_noncentral_chi_squared_f64(const struct lanerng_batch *batch,
                                                                 size_t threads,
                                                                 const double *freedom,
                                                                 size_t freedom_stride,
                                                                 const double *noncentrality,
                                                                 size_t noncentrality_stride,
                                                                 double *out);

// Checks as `lanerng_keyed_noncentral_chi_squared_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_noncentral_chi_squared_f64(const struct lanerng_batch *batch,
                                                              const double *freedom,
                                                              size_t freedom_stride,
                                                              const double *noncentrality,
                                                              size_t noncentrality_stride,
                                                              size_t *element);

// `width` values of `lanerng_noncentral_f_f64` for each id.
lanerng_status lanerng_keyed_noncentral_f_f64(const struct lanerng_batch *batch,
                                              const double *numerator,
                                              size_t numerator_stride,
                                              const double *denominator,
                                              size_t denominator_stride,
                                              const double *noncentrality,
                                              size_t noncentrality_stride,
                                              double *out);

// `lanerng_keyed_noncentral_f_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_noncentral_f_f64(const struct lanerng_batch *batch,
                                                       size_t threads,
                                                       const double *numerator,
                                                       size_t numerator_stride,
                                                       const double *denominator,
                                                       size_t denominator_stride,
                                                       const double *noncentrality,
                                                       size_t noncentrality_stride,
                                                       double *out);

// Checks as `lanerng_keyed_noncentral_f_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_noncentral_f_f64(const struct lanerng_batch *batch,
                                                    const double *numerator,
                                                    size_t numerator_stride,
                                                    const double *denominator,
                                                    size_t denominator_stride,
                                                    const double *noncentrality,
                                                    size_t noncentrality_stride,
                                                    size_t *element);

// `width` values of `lanerng_power_f64` for each id.
lanerng_status lanerng_keyed_power_f64(const struct lanerng_batch *batch,
                                       const double *shape,
                                       size_t shape_stride,
                                       double *out);

// `lanerng_keyed_power_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_power_f64(const struct lanerng_batch *batch,
                                                size_t threads,
                                                const double *shape,
                                                size_t shape_stride,
                                                double *out);

// Checks as `lanerng_keyed_power_f64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_power_f64(const struct lanerng_batch *batch,
                                             const double *shape,
                                             size_t shape_stride,
                                             size_t *element);

// `width` values of `lanerng_power_f32` for each id.
lanerng_status lanerng_keyed_power_f32(const struct lanerng_batch *batch,
                                       const float *shape,
                                       size_t shape_stride,
                                       float *out);

// `lanerng_keyed_power_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_power_f32(const struct lanerng_batch *batch,
                                                size_t threads,
                                                const float *shape,
                                                size_t shape_stride,
                                                float *out);

// Checks as `lanerng_keyed_power_f32` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_power_f32(const struct lanerng_batch *batch,
                                             const float *shape,
                                             size_t shape_stride,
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

// `width` values of `lanerng_negative_binomial_u64` for each id.
lanerng_status lanerng_keyed_negative_binomial_u64(const struct lanerng_batch *batch,
                                                   const double *r,
                                                   size_t r_stride,
                                                   const double *p,
                                                   size_t p_stride,
                                                   uint64_t *out);

// `lanerng_keyed_negative_binomial_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_negative_binomial_u64(const struct lanerng_batch *batch,
                                                            size_t threads,
                                                            const double *r,
                                                            size_t r_stride,
                                                            const double *p,
                                                            size_t p_stride,
                                                            uint64_t *out);

// Checks as `lanerng_keyed_negative_binomial_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_negative_binomial_u64(const struct lanerng_batch *batch,
                                                         const double *r,
                                                         size_t r_stride,
                                                         const double *p,
                                                         size_t p_stride,
                                                         size_t *element);

// `width` values of `lanerng_hypergeometric_u64` for each id.
lanerng_status lanerng_keyed_hypergeometric_u64(const struct lanerng_batch *batch,
                                                const uint64_t *good,
                                                size_t good_stride,
                                                const uint64_t *bad,
                                                size_t bad_stride,
                                                const uint64_t *draws,
                                                size_t draws_stride,
                                                uint64_t *out);

// `lanerng_keyed_hypergeometric_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_hypergeometric_u64(const struct lanerng_batch *batch,
                                                         size_t threads,
                                                         const uint64_t *good,
                                                         size_t good_stride,
                                                         const uint64_t *bad,
                                                         size_t bad_stride,
                                                         const uint64_t *draws,
                                                         size_t draws_stride,
                                                         uint64_t *out);

// Checks as `lanerng_keyed_hypergeometric_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_hypergeometric_u64(const struct lanerng_batch *batch,
                                                      const uint64_t *good,
                                                      size_t good_stride,
                                                      const uint64_t *bad,
                                                      size_t bad_stride,
                                                      const uint64_t *draws,
                                                      size_t draws_stride,
                                                      size_t *element);

// `width` values of `lanerng_logseries_u64` for each id.
lanerng_status lanerng_keyed_logseries_u64(const struct lanerng_batch *batch,
                                           const double *p,
                                           size_t p_stride,
                                           uint64_t *out);

// `lanerng_keyed_logseries_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_logseries_u64(const struct lanerng_batch *batch,
                                                    size_t threads,
                                                    const double *p,
                                                    size_t p_stride,
                                                    uint64_t *out);

// Checks as `lanerng_keyed_logseries_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_logseries_u64(const struct lanerng_batch *batch,
                                                 const double *p,
                                                 size_t p_stride,
                                                 size_t *element);

// `width` values of `lanerng_zipf_u64` for each id.
lanerng_status lanerng_keyed_zipf_u64(const struct lanerng_batch *batch,
                                      const double *exponent,
                                      size_t exponent_stride,
                                      const uint64_t *last,
                                      size_t last_stride,
                                      uint64_t *out);

// `lanerng_keyed_zipf_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_zipf_u64(const struct lanerng_batch *batch,
                                               size_t threads,
                                               const double *exponent,
                                               size_t exponent_stride,
                                               const uint64_t *last,
                                               size_t last_stride,
                                               uint64_t *out);

// Checks as `lanerng_keyed_zipf_u64` does. For a bad parameter, `element` gets its first index.
lanerng_status lanerng_keyed_check_zipf_u64(const struct lanerng_batch *batch,
                                            const double *exponent,
                                            size_t exponent_stride,
                                            const uint64_t *last,
                                            size_t last_stride,
                                            size_t *element);

// `width` vectors of `lanerng_sphere_f64` for each id.
lanerng_status lanerng_keyed_sphere_f64(const struct lanerng_batch *batch, size_t dimension, double *out);

// `lanerng_keyed_sphere_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_sphere_f64(const struct lanerng_batch *batch,
                                                 size_t threads,
                                                 size_t dimension,
                                                 double *out);

// `width` vectors of `lanerng_sphere_f32` for each id.
lanerng_status lanerng_keyed_sphere_f32(const struct lanerng_batch *batch, size_t dimension, float *out);

// `lanerng_keyed_sphere_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_sphere_f32(const struct lanerng_batch *batch,
                                                 size_t threads,
                                                 size_t dimension,
                                                 float *out);

// `width` vectors of `lanerng_ball_f64` for each id.
lanerng_status lanerng_keyed_ball_f64(const struct lanerng_batch *batch, size_t dimension, double *out);

// `lanerng_keyed_ball_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_ball_f64(const struct lanerng_batch *batch,
                                               size_t threads,
                                               size_t dimension,
                                               double *out);

// `width` vectors of `lanerng_ball_f32` for each id.
lanerng_status lanerng_keyed_ball_f32(const struct lanerng_batch *batch, size_t dimension, float *out);

// `lanerng_keyed_ball_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_ball_f32(const struct lanerng_batch *batch,
                                               size_t threads,
                                               size_t dimension,
                                               float *out);

// `width` vectors of `lanerng_rotation_f64` for each id.
lanerng_status lanerng_keyed_rotation_f64(const struct lanerng_batch *batch, double *out);

// `lanerng_keyed_rotation_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_rotation_f64(const struct lanerng_batch *batch,
                                                   size_t threads,
                                                   double *out);

// `width` vectors of `lanerng_rotation_f32` for each id.
lanerng_status lanerng_keyed_rotation_f32(const struct lanerng_batch *batch, float *out);

// `lanerng_keyed_rotation_f32` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_rotation_f32(const struct lanerng_batch *batch,
                                                   size_t threads,
                                                   float *out);

// `width` vectors of `lanerng_multivariate_normal_f64` for each id.
// Id number i takes the mean at `mean + i * mean_stride`, and the factor at `factor + i * factor_stride`. A
// stride of 0 shares one among all.
lanerng_status lanerng_keyed_multivariate_normal_f64(const struct lanerng_batch *batch,
                                                     const double *mean,
                                                     size_t mean_stride,
                                                     const double *factor,
                                                     size_t factor_stride,
                                                     size_t dimension,
                                                     double *out);

// `lanerng_keyed_multivariate_normal_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_multivariate_normal_f64(const struct lanerng_batch *batch,
                                                              size_t threads,
                                                              const double *mean,
                                                              size_t mean_stride,
                                                              const double *factor,
                                                              size_t factor_stride,
                                                              size_t dimension,
                                                              double *out);

// Checks the parameters as `lanerng_keyed_multivariate_normal_f64` does. For a bad one, `element` gets its first index.
lanerng_status lanerng_keyed_check_multivariate_normal_f64(const struct lanerng_batch *batch,
                                                           const double *mean,
                                                           size_t mean_stride,
                                                           const double *factor,
                                                           size_t factor_stride,
                                                           size_t dimension,
                                                           size_t *element);

// `width` vectors of `lanerng_dirichlet_f64` for each id.
// Id number i takes the shapes at `shapes + i * shapes_stride`. A stride of 0 shares one among all.
lanerng_status lanerng_keyed_dirichlet_f64(const struct lanerng_batch *batch,
                                           const double *shapes,
                                           size_t shapes_stride,
                                           size_t dimension,
                                           double *out);

// `lanerng_keyed_dirichlet_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_dirichlet_f64(const struct lanerng_batch *batch,
                                                    size_t threads,
                                                    const double *shapes,
                                                    size_t shapes_stride,
                                                    size_t dimension,
                                                    double *out);

// Checks the parameters as `lanerng_keyed_dirichlet_f64` does. For a bad one, `element` gets its first index.
lanerng_status lanerng_keyed_check_dirichlet_f64(const struct lanerng_batch *batch,
                                                 const double *shapes,
                                                 size_t shapes_stride,
                                                 size_t dimension,
                                                 size_t *element);

// `width` vectors of `lanerng_multinomial_u64` for each id.
// Id number i takes `trials[i * trials_stride]`, and the probabilities at
// `probabilities + i * probabilities_stride`. A stride of 0 shares one among all.
lanerng_status lanerng_keyed_multinomial_u64(const struct lanerng_batch *batch,
                                             const uint64_t *trials,
                                             size_t trials_stride,
                                             const double *probabilities,
                                             size_t probabilities_stride,
                                             size_t dimension,
                                             uint64_t *out);

// `lanerng_keyed_multinomial_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_multinomial_u64(const struct lanerng_batch *batch,
                                                      size_t threads,
                                                      const uint64_t *trials,
                                                      size_t trials_stride,
                                                      const double *probabilities,
                                                      size_t probabilities_stride,
                                                      size_t dimension,
                                                      uint64_t *out);

// Checks the parameters as `lanerng_keyed_multinomial_u64` does. For a bad one, `element` gets its first index.
lanerng_status lanerng_keyed_check_multinomial_u64(const struct lanerng_batch *batch,
                                                   const uint64_t *trials,
                                                   size_t trials_stride,
                                                   const double *probabilities,
                                                   size_t probabilities_stride,
                                                   size_t dimension,
                                                   size_t *element);

// `width` vectors of `lanerng_multivariate_hypergeometric_u64` for each id.
// Id number i takes `draws[i * draws_stride]`, and the colours at `colours + i * colours_stride`. A stride of 0
// shares one among all.
lanerng_status lanerng_keyed_multivariate_hypergeometric_u64(const struct lanerng_batch *batch,
                                                             const uint64_t *draws,
                                                             size_t draws_stride,
                                                             const uint64_t *colours,
                                                             size_t colours_stride,
                                                             size_t dimension,
                                                             uint64_t *out);

// `lanerng_keyed_multivariate_hypergeometric_u64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_multivariate_hypergeometric_u64(const struct lanerng_batch *batch,
                                                                      size_t threads,
                                                                      const uint64_t *draws,
                                                                      size_t draws_stride,
                                                                      const uint64_t *colours,
                                                                      size_t colours_stride,
                                                                      size_t dimension,
                                                                      uint64_t *out);

// Checks the parameters as `lanerng_keyed_multivariate_hypergeometric_u64` does. For a bad one, `element` gets its first index.
lanerng_status lanerng_keyed_check_multivariate_hypergeometric_u64(const struct lanerng_batch *batch,
                                                                   const uint64_t *draws,
                                                                   size_t draws_stride,
                                                                   const uint64_t *colours,
                                                                   size_t colours_stride,
                                                                   size_t dimension,
                                                                   size_t *element);

// `size` different indices of the `count` weights, in the order of drawing: each in turn has a probability in proportion
// to its weight, among those that are left.
//
// In NumPy: `choice(count, size, replace=False, p=weights / sum(weights))`. In C++: none. Example:
// `lanerng_pick winners[2]; lanerng_weighted_sample(rng, weights, 10, 2, winners);`
lanerng_status lanerng_weighted_sample(struct lanerng_rng *rng,
                                       const double *weights,
                                       size_t count,
                                       size_t size,
                                       struct lanerng_pick *out);

// `n` vectors of `lanerng_weighted_sample`, one after the other.
lanerng_status lanerng_fill_weighted_sample(struct lanerng_rng *rng,
                                            const double *weights,
                                            size_t count,
                                            size_t size,
                                            struct lanerng_pick *out,
                                            size_t n);

// `width` vectors of `lanerng_weighted_sample` for each id.
// Id number i takes the weights at `weights + i * weights_stride`. A stride of 0 shares them among all.
lanerng_status lanerng_keyed_weighted_sample(const struct lanerng_batch *batch,
                                             const double *weights,
                                             size_t weights_stride,
                                             size_t count,
                                             size_t size,
                                             struct lanerng_pick *out);

// `lanerng_keyed_weighted_sample` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_weighted_sample(const struct lanerng_batch *batch,
                                                      size_t threads,
                                                      const double *weights,
                                                      size_t weights_stride,
                                                      size_t count,
                                                      size_t size,
                                                      struct lanerng_pick *out);

// Checks the parameters as `lanerng_keyed_weighted_sample` does. For a bad one, `element` gets its first index.
lanerng_status lanerng_keyed_check_weighted_sample(const struct lanerng_batch *batch,
                                                   const double *weights,
                                                   size_t weights_stride,
                                                   size_t count,
                                                   size_t size,
                                                   size_t *element);

// Builds the table of a density that is constant on each of `count` intervals, between `count + 1` finite, increasing
// `edges`. The probability of interval i is in proportion to `weights[i]`. `table` has `count` entries.
//
// In NumPy: none. In C++: `piecewise_constant_distribution(edges, weights)`. Example:
// `lanerng_piecewise_constant_build(edges, weights, 2, table); double x = lanerng_piecewise_f64(rng, table, 2);`
lanerng_status lanerng_piecewise_constant_build(const double *edges,
                                                const double *weights,
                                                size_t count,
                                                struct lanerng_piece *table);

// Builds the table of a density that is linear on each of `count` intervals, between `count + 1` finite, increasing
// `edges`. At edge i it is in proportion to `densities[i]`. `table` has `count` entries.
//
// In NumPy: none. In C++: `piecewise_linear_distribution(edges, densities)`. Example:
// `lanerng_piecewise_linear_build(edges, densities, 2, table); double x = lanerng_piecewise_f64(rng, table, 2);`
lanerng_status lanerng_piecewise_linear_build(const double *edges,
                                              const double *densities,
                                              size_t count,
                                              struct lanerng_piece *table);

// A variate of the piecewise density in a table of `count` entries. It is never the last edge. NaN on error.
double lanerng_piecewise_f64(struct lanerng_rng *rng, const struct lanerng_piece *table, size_t count);

// `n` values of `lanerng_piecewise_f64`.
lanerng_status lanerng_fill_piecewise_f64(struct lanerng_rng *rng,
                                          const struct lanerng_piece *table,
                                          size_t count,
                                          double *out,
                                          size_t n);

// Prepares `lanerng_piecewise_f64`. The table must stay where it is, unchanged, for as long as `out` is used.
// Another process must prepare its own copy of the table: it is refused otherwise.
lanerng_status lanerng_prepare_piecewise_f64(const struct lanerng_piece *table,
                                             size_t count,
                                             struct lanerng_prepared_f64 *out);

// `width` values of `lanerng_piecewise_f64` for each id, all by one table of `count` entries.
lanerng_status lanerng_keyed_piecewise_f64(const struct lanerng_batch *batch,
                                           const struct lanerng_piece *table,
                                           size_t count,
                                           double *out);

// `lanerng_keyed_piecewise_f64` from up to `threads` threads.
lanerng_status lanerng_keyed_parallel_piecewise_f64(const struct lanerng_batch *batch,
                                                    size_t threads,
                                                    const struct lanerng_piece *table,
                                                    size_t count,
                                                    double *out);

// Makes scrambled points on the heap. The scramble of coordinate j comes from element j of the key, whatever the
// dimension. Blocks of one sequence are not independent: a replicate is a child of the key. Not on bare metal.
lanerng_status lanerng_sobol_new(size_t dimension,
                                 lanerng_key key,
                                 struct lanerng_sobol **out);

// Makes points without a scramble on the heap. Their uniforms are SciPy's, and point 0 is all zeros. Not on bare metal.
lanerng_status lanerng_sobol_new_plain(size_t dimension,
                                       struct lanerng_sobol **out);

// Frees a table. It ignores null, and a table in the caller's memory. Not on bare metal.
void lanerng_sobol_free(struct lanerng_sobol *sobol);

// The bytes that `lanerng_sobol_init` can use, or 0 for a dimension that it refuses. It takes as few as
// `LANERNG_SOBOL_LEAST_SIZE(dimension)`, with which a low dimension is slower and has the same values.
size_t lanerng_sobol_size(size_t dimension);

// `lanerng_sobol_new` in the caller's memory, which is aligned to 8.
lanerng_status lanerng_sobol_init(size_t dimension,
                                  lanerng_key key,
                                  void *memory,
                                  size_t size,
                                  struct lanerng_sobol **out);

// `lanerng_sobol_new_plain` in the caller's memory.
lanerng_status lanerng_sobol_init_plain(size_t dimension,
                                        void *memory,
                                        size_t size,
                                        struct lanerng_sobol **out);

// `lanerng_sobol_init` for at most 256 dimensions. It links 2 KB of direction numbers, in place of 400 KB.
lanerng_status lanerng_sobol_init_small(size_t dimension,
                                        lanerng_key key,
                                        void *memory,
                                        size_t size,
                                        struct lanerng_sobol **out);

// `lanerng_sobol_init_plain` for at most 256 dimensions.
lanerng_status lanerng_sobol_init_small_plain(size_t dimension,
                                              void *memory,
                                              size_t size,
                                              struct lanerng_sobol **out);

// The coordinates of a point, or 0 if `sobol` is no table.
size_t lanerng_sobol_dimension(const struct lanerng_sobol *sobol);

// Writes `count` points: coordinate j of point i goes to `out[(i - first) * dimension + j]`. A scrambled coordinate is the
// middle of its cell of 32 bits, and so is never 0 or 1. A plain one is the start of its cell.
lanerng_status lanerng_sobol_uniform_f64(const struct lanerng_sobol *sobol,
                                         uint64_t first,
                                         double *out,
                                         size_t count);

// The same in cells of 23 bits, or of 24 for plain points.
lanerng_status lanerng_sobol_uniform_f32(const struct lanerng_sobol *sobol,
                                         uint64_t first,
                                         float *out,
                                         size_t count);

// The standard normal quantiles of the middles of the points' cells, to 1e-12. They rise with the coordinate.
lanerng_status lanerng_sobol_normal_f64(const struct lanerng_sobol *sobol,
                                        uint64_t first,
                                        double *out,
                                        size_t count);

// The same for cells of 23 bits.
lanerng_status lanerng_sobol_normal_f32(const struct lanerng_sobol *sobol,
                                        uint64_t first,
                                        float *out,
                                        size_t count);

// Makes a bridge on the heap, for `count` finite, increasing times from 0 up, and for independent factors. A first time of
// 0 has the last normals of a row, which it does not use. Not on bare metal.
lanerng_status lanerng_bridge_new(const double *times,
                                  size_t count,
                                  size_t factors,
                                  struct lanerng_bridge **out);

// Frees a bridge. It ignores null, and a bridge in the caller's memory. Not on bare metal.
void lanerng_bridge_free(struct lanerng_bridge *bridge);

// The bytes that `lanerng_bridge_init` needs for `count` times, or 0 if no memory is that large.
size_t lanerng_bridge_size(size_t count);

// `lanerng_bridge_new` in the caller's memory, which is aligned to 8.
lanerng_status lanerng_bridge_init(const double *times,
                                   size_t count,
                                   size_t factors,
                                   void *memory,
                                   size_t size,
                                   struct lanerng_bridge **out);

// The length of a row, or 0 if `bridge` is no bridge.
size_t lanerng_bridge_dimension(const struct lanerng_bridge *bridge);

// Writes the path of each row of `normals` to the same row of `out`.
lanerng_status lanerng_bridge_paths_f64(const struct lanerng_bridge *bridge,
                                        const double *normals,
                                        double *out,
                                        size_t rows);

// The same in `float`, for times up to 1e70.
lanerng_status lanerng_bridge_paths_f32(const struct lanerng_bridge *bridge,
                                        const float *normals,
                                        float *out,
                                        size_t rows);

// Writes the change of each path since the time before. It is as accurate for a short step as for a long one.
lanerng_status lanerng_bridge_increments_f64(const struct lanerng_bridge *bridge,
                                             const double *normals,
                                             double *out,
                                             size_t rows);

// The same in `float`, for times up to 1e70.
lanerng_status lanerng_bridge_increments_f32(const struct lanerng_bridge *bridge,
                                             const float *normals,
                                             float *out,
                                             size_t rows);

// For the Fortran module: `lanerng_sobol_init`, or without a key `lanerng_sobol_init_plain`.
void lanerng_fortran_sobol_init(size_t dimension,
                                const uint32_t *key,
                                void *memory,
                                size_t size,
                                lanerng_status *outcome);

// For the Fortran module: `lanerng_bridge_init`.
void lanerng_fortran_bridge_init(const double *times,
                                 size_t count,
                                 size_t factors,
                                 void *memory,
                                 size_t size,
                                 lanerng_status *outcome);

// For the Fortran module: `lanerng_sobol_uniform_f64` and the three like it.
void lanerng_fortran_sobol(const struct lanerng_sobol *sobol,
                           bool are_normal,
                           bool is_single,
                           uint64_t first,
                           void *out,
                           size_t count,
                           lanerng_status *outcome);

// For the Fortran module: `lanerng_bridge_paths_f64`, or `lanerng_bridge_increments_f64`.
void lanerng_fortran_bridge_f64(const struct lanerng_bridge *bridge,
                                bool as_increments,
                                const double *normals,
                                double *out,
                                size_t rows,
                                lanerng_status *outcome);

// The same in `float`.
void lanerng_fortran_bridge_f32(const struct lanerng_bridge *bridge,
                                bool as_increments,
                                const float *normals,
                                float *out,
                                size_t rows,
                                lanerng_status *outcome);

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

// For `lanerng_gsl.h`: gives those types `gsl_error`. Not on bare metal.
void lanerng_gsl_report_to(lanerng_gsl_error_function gsl_error);

// For `lanerng_gsl.h`: the generator in the `state` of a `gsl_rng` with this type; null if the type is not one of
// ours. Not on bare metal.
struct lanerng_rng *lanerng_gsl_generator(const void *gsl_type,
                                          void *state);

// For the Fortran module: carries out `request`. For a bad parameter, `element` gets its first index.
void lanerng_fortran_draw(struct lanerng_rng *rng,
                          const struct lanerng_fortran_request *request,
                          void *out,
                          size_t *element,
                          lanerng_status *outcome);

// For the Fortran module: `lanerng_key_child`, on a key's words.
void lanerng_fortran_child(const uint32_t *key, uint64_t n, uint32_t *out);

// For the Fortran module: copies `n` bytes, from an offset in `from` to an offset in `to`.
void lanerng_fortran_copy(const void *from, size_t from_offset, void *to, size_t to_offset, size_t n);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* LANERNG_H */

#include "lanerng_inline.h"
