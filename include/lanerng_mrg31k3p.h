// Streams of mrg31k3p that a host makes and a device draws, with the values, streams and substreams of the library's
// engine. Like lanerng_element.h, which it includes, it needs no library and compiles as C, C++, OpenCL C, CUDA and
// HIP. No real GPU has run it.
//
//   lanerng_mrg31k3p streams[1024];                             // on the host, then copied to the device
//   lanerng_mrg31k3p_make_streams(NULL, streams, 1024);
//
//   lanerng_mrg31k3p stream = streams[get_global_id(0)];        // in a kernel
//   int demand = lanerng_mrg31k3p_between_i32(&stream, 0, 100);
//
// The draws are native, u32, f32, f64, below_u32, between_u32 and between_i32, as in lanerng.h.
#ifndef LANERNG_MRG31K3P_H
#define LANERNG_MRG31K3P_H

#include "lanerng_element.h"

#define LANERNG_MRG31K3P_M1_ 2147483647u
#define LANERNG_MRG31K3P_M2_ 2147462579u

// Three terms modulo m1, then three modulo m2, each newest first.
typedef struct lanerng_mrg31k3p_state {
  lanerng_uint32 words[6];
} lanerng_mrg31k3p_state;

// A stream and a position in it. The layout is the same on host and device. Streams are 2^134 words apart, and
// substreams 2^72.
typedef struct lanerng_mrg31k3p {
  lanerng_mrg31k3p_state current, substream_start, stream_start;
} lanerng_mrg31k3p;

// The next word, from 1 to 2^31 - 1.
LANERNG_ANYWHERE_ lanerng_uint32 lanerng_mrg31k3p_native(lanerng_mrg31k3p *stream) {
  const lanerng_uint32 *x = stream->current.words, *y = x + 3;
  const lanerng_uint32 new_x = LANERNG_LOW_(((LANERNG_WIDE_(x[1]) << 22) + LANERNG_WIDE_(x[2]) * 129) % LANERNG_MRG31K3P_M1_);
  const lanerng_uint32 new_y = LANERNG_LOW_(((LANERNG_WIDE_(y[0]) << 15) + LANERNG_WIDE_(y[2]) * 32769) % LANERNG_MRG31K3P_M2_);
  const lanerng_mrg31k3p_state next = {{new_x, x[0], x[1], new_y, y[0], y[1]}};
  stream->current = next;
  return new_x - new_y + (new_x > new_y ? 0 : LANERNG_MRG31K3P_M1_);
}

// 16 uniform bits from one word.
LANERNG_ANYWHERE_ lanerng_uint32 lanerng_mrg31k3p_half_(lanerng_mrg31k3p *stream) {
  return LANERNG_LOW_((LANERNG_WIDE_(lanerng_mrg31k3p_native(stream) - 1) << 16) / LANERNG_MRG31K3P_M1_);
}

// 32 uniform bits, from two words.
LANERNG_ANYWHERE_ lanerng_uint32 lanerng_mrg31k3p_u32(lanerng_mrg31k3p *stream) {
  const lanerng_uint32 low = lanerng_mrg31k3p_half_(stream);
  return lanerng_mrg31k3p_half_(stream) << 16 | low;
}

// In [0, 1), from two words.
LANERNG_ANYWHERE_ float lanerng_mrg31k3p_f32(lanerng_mrg31k3p *stream) { return lanerng_unit_f32_(lanerng_mrg31k3p_u32(stream)); }

#ifndef LANERNG_NO_F64
// In (0, 1): one word over 2^31.
LANERNG_ANYWHERE_ double lanerng_mrg31k3p_f64(lanerng_mrg31k3p *stream) {
  return LANERNG_AS_(lanerng_int32, lanerng_mrg31k3p_native(stream)) * (1.0 / 2147483648.0);
}
#endif

LANERNG_INTEGERS_(lanerng_mrg31k3p, 32)

// The state after a jump. `rows` has three rows of three for each component: a power of its matrix.
LANERNG_ANYWHERE_ lanerng_mrg31k3p_state lanerng_mrg31k3p_jump_(lanerng_mrg31k3p_state from, const lanerng_uint32 rows[18]) {
  lanerng_mrg31k3p_state to;
  for (int row = 0; row < 6; row++) {
    lanerng_uint64 sum = 0;
    for (int column = 0; column < 3; column++) sum += LANERNG_WIDE_(rows[3 * row + column]) * from.words[row / 3 * 3 + column];
    to.words[row] = LANERNG_LOW_(row < 3 ? sum % LANERNG_MRG31K3P_M1_ : sum % LANERNG_MRG31K3P_M2_);
  }
  return to;
}

LANERNG_ANYWHERE_ void lanerng_mrg31k3p_rewind_substream(lanerng_mrg31k3p *stream) { stream->current = stream->substream_start; }

LANERNG_ANYWHERE_ void lanerng_mrg31k3p_rewind_stream(lanerng_mrg31k3p *stream) {
  stream->substream_start = stream->stream_start;
  lanerng_mrg31k3p_rewind_substream(stream);
}

LANERNG_ANYWHERE_ void lanerng_mrg31k3p_next_substream(lanerng_mrg31k3p *stream) {
  const lanerng_uint32 rows[18] = {1516919229, 758510237,  499121365, 1884998244, 1516919229, 335398200,
                                   601897748,  1884998244, 358115744, 1228857673, 1496414766, 954677935,
                                   1133297478, 1407477216, 1496414766, 2002613992, 1639496704, 1407477216};
  stream->substream_start = lanerng_mrg31k3p_jump_(stream->substream_start, rows);
  lanerng_mrg31k3p_rewind_substream(stream);
}

LANERNG_ANYWHERE_ void lanerng_mrg31k3p_next_stream(lanerng_mrg31k3p *stream) {
  const lanerng_uint32 rows[18] = {1702500920, 1849582496, 1656874625, 828554832,  1702500920, 1512419905,
                                   1143731069, 828554832,  102237247,  796789021,  1464208080, 607337906,
                                   1241679051, 1431130166, 1464208080, 1401213391, 1178684362, 1431130166};
  stream->stream_start = lanerng_mrg31k3p_jump_(stream->stream_start, rows);
  lanerng_mrg31k3p_rewind_stream(stream);
}

#if !defined(LANERNG_OPENCL_) && !defined(LANERNG_RUN_TIME_COMPILER_)
// Writes streams 0 to `count - 1` of the generator with these six state words, such as lanerng_origin gives for a
// seed. A null `origin` is 12345 six times, as in L'Ecuyer's packages. It returns false and writes nothing if a word
// is not below its modulus, or a component is all zeros.
static inline bool lanerng_mrg31k3p_make_streams(const uint64_t *origin, lanerng_mrg31k3p *streams, size_t count) {
  lanerng_mrg31k3p next;
  uint32_t *words = next.stream_start.words;
  for (int at = 0; at < 6; at++) {
    if (origin && origin[at] >= (at < 3 ? LANERNG_MRG31K3P_M1_ : LANERNG_MRG31K3P_M2_)) return false;
    words[at] = origin ? LANERNG_LOW_(origin[at]) : 12345;
  }
  if ((words[0] | words[1] | words[2]) == 0 || (words[3] | words[4] | words[5]) == 0) return false;
  lanerng_mrg31k3p_rewind_stream(&next);
  for (size_t at = 0; at < count; at++) {
    streams[at] = next;
    lanerng_mrg31k3p_next_stream(&next);
  }
  return true;
}
#endif

#endif  // LANERNG_MRG31K3P_H
