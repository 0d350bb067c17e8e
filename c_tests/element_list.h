// The draws that the headers for devices and the library must make alike. RAW, ONE and TWO make a draw with no
// parameter, one and two, and NEXT_STREAM goes on to that. A double is held as its bits, for the devices that have none.
#ifndef ELEMENT_LIST_H
#define ELEMENT_LIST_H

typedef struct parameters {
  lanerng_uint64 doubles[2], wide[2];
  float floats[2];
  lanerng_uint32 narrow[2];
} parameters;

typedef struct test_case {
  lanerng_uint64 id;
  parameters given;
  lanerng_mrg31k3p stream;
} test_case;

typedef struct results {
  lanerng_uint64 integers[17], doubles[8];
  float floats[8];
} results;

#ifdef LANERNG_NO_F64
// Its words are drawn all the same, so that the other draws stay in step.
#define F64(at, draw, words) for (int word = 0; word < words; word++) RAW(u32);
#define NATIVE_F64(at) RAW(native);
#else
#define F64(at, draw, words) out->doubles[at] = lanerng_to_bits_f64_(draw);
#define NATIVE_F64(at) F64(at, RAW(f64), 0)
#endif
#define DOUBLE(at) lanerng_from_bits_f64_(given->doubles[at])

// The widths are mixed, so that draws straddle blocks, and spare normals wait across other draws.
#define ELEMENT_DRAWS                                                                                            \
  out->integers[0] = RAW(u32);                                                                                   \
  out->floats[0] = TWO(normal_f32, given->floats[0], given->floats[1]);                                          \
  out->integers[1] = RAW(u64);                                                                                   \
  out->floats[1] = RAW(f32);                                                                                     \
  F64(0, RAW(f64), 2)                                                                                            \
  F64(1, TWO(normal_f64, 0, 1), 4)                                                                               \
  out->floats[2] = TWO(normal_f32, 0, 1);                                                                        \
  out->floats[3] = TWO(normal_f32, 0.1f, 3);                                                                     \
  out->floats[4] = ONE(exponential_f32, given->floats[1]);                                                       \
  out->floats[5] = TWO(uniform_f32, given->floats[0], given->floats[1]);                                         \
  /* The caller's own arithmetic must not fuse with the draw's. */                                               \
  out->floats[6] = ONE(exponential_f32, 3) + 1;                                                                  \
  out->floats[7] = TWO(uniform_f32, -0.3f, 0.9f);                                                                \
  out->integers[2] = ONE(below_u32, given->narrow[0]);                                                           \
  out->integers[3] = ONE(below_u64, given->wide[0]);                                                             \
  out->integers[4] = TWO(between_u32, given->narrow[0], given->narrow[1]);                                       \
  out->integers[5] = TWO(between_u64, given->wide[0], given->wide[1]);                                           \
  out->integers[6] = LANERNG_LOW_(TWO(between_i32, SIGNED(32, given->narrow[0]), SIGNED(32, given->narrow[1]))); \
  out->integers[7] = LANERNG_WIDE_(TWO(between_i64, SIGNED(64, given->wide[0]), SIGNED(64, given->wide[1])));    \
  F64(2, TWO(normal_f64, DOUBLE(0), DOUBLE(1)), 0)                                                               \
  F64(3, TWO(normal_f64, 0.1, 3), 0)                                                                             \
  F64(4, ONE(exponential_f64, DOUBLE(1)), 0)                                                                     \
  F64(5, TWO(uniform_f64, DOUBLE(0), DOUBLE(1)), 0)                                                              \
  F64(6, TWO(uniform_f64, -0.3, 0.9), 0)

#define STREAM_DRAWS                                                        \
  out->integers[8] = RAW(native);                                           \
  NATIVE_F64(7)                                                             \
  out->integers[9] = RAW(u32);                                              \
  RAW(next_substream);                                                      \
  out->integers[10] = lanerng_to_bits_f32_(RAW(f32));                       \
  out->integers[11] = ONE(below_u32, given->narrow[0]);                     \
  RAW(next_substream);                                                      \
  out->integers[12] = TWO(between_u32, given->narrow[0], given->narrow[1]); \
  RAW(rewind_substream);                                                    \
  out->integers[13] = LANERNG_LOW_(TWO(between_i32, -5, 100));              \
  RAW(rewind_stream);                                                       \
  RAW(next_substream);                                                      \
  out->integers[14] = RAW(native);                                          \
  RAW(rewind_stream);                                                       \
  out->integers[15] = RAW(u32);                                             \
  NEXT_STREAM;                                                              \
  out->integers[16] = RAW(native);

#define SIGNED(bits, value) LANERNG_AS_(lanerng_int##bits, value)

#endif
