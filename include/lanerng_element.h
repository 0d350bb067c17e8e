// Keyed draws for one element at a time, with the bits of the library's lanerng_keyed_* functions. This file stands
// alone and needs no library. It compiles as C99, C++11, OpenCL C 1.2, CUDA and HIP. No real GPU has run it.
//
//   lanerng_key key = lanerng_inline_key_child(lanerng_inline_key_new(seed), step);
//   lanerng_element particle = lanerng_element_new(key, id);
//   float kick = lanerng_element_normal_f32(&particle, 0, sigma);
//
// lanerng_element_NAME takes the parameters of lanerng_NAME in lanerng.h. For a bad one it draws nothing. A float is
// then a NaN. An integer stops the program, or a CUDA or HIP kernel, by LANERNG_ELEMENT_ERROR(call, cause), which
// you may define. If that goes on, as it must in OpenCL, `below` gives 0 and `between` gives `low`. The names are
//
//   u32  u64  f32  f64  below_u32  below_u64  between_u32  between_u64  between_i32  between_i64
//   uniform_f32  uniform_f64  normal_f32  normal_f64  exponential_f32  exponential_f64
//
// On a CPU the last six need libm, and are several times faster if the compiler may use the fused multiply-add. No
// compiler flag or floating-point mode changes a value. They are left out where floats are worked out on the x87.
//
// In OpenCL, do not build with -cl-fast-relaxed-math, -cl-unsafe-math-optimizations or -cl-mad-enable. A float's
// division and root go by way of double, because they need not be exact otherwise. On a device without double, or if
// you define LANERNG_NO_F64, the f64 functions are left out: build with -cl-fp32-correctly-rounded-divide-sqrt then.
//
// In CUDA no flag changes a value, not even --use_fast_math.
//
// In HIP for AMD's GPUs, normals and exponentials do not compile under -ffast-math, which would approximate a division.
// Do not build them with -funsafe-math-optimizations, -freciprocal-math or -fapprox-func, which cannot be detected.
//
// An OpenCL or HIP device may flush subnormal numbers to zero. That changes no value while the size of each parameter is
// 0 or from 2^-40 to 2^40, because no step then gives less than 2^-110 but for 0.
//
// Names that end in an underscore are not for users.
#ifndef LANERNG_ELEMENT_H
#define LANERNG_ELEMENT_H

// ---- What the languages spell differently

#if defined(__OPENCL_VERSION__) || defined(__OPENCL_C_VERSION__)
#define LANERNG_OPENCL_
typedef uint lanerng_uint32;
typedef ulong lanerng_uint64;
typedef long lanerng_int64;
typedef int lanerng_int32;
#ifndef cl_khr_fp64
#define LANERNG_NO_F64
#elif !defined(LANERNG_NO_F64)
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#endif
#elif defined(__CUDACC_RTC__) || defined(__HIPCC_RTC__)
// A compiler that a program calls at run time has no host code, and no standard headers.
#define LANERNG_RUN_TIME_COMPILER_
typedef unsigned lanerng_uint32;
typedef unsigned long long lanerng_uint64;
typedef long long lanerng_int64;
typedef int lanerng_int32;
#else
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#if defined(_M_X64) && !defined(_M_ARM64EC) && !defined(__CUDA_ARCH__) && !defined(__HIP_DEVICE_COMPILE__)
#define LANERNG_WINDOWS_X64_
#include <emmintrin.h>
#endif
typedef uint32_t lanerng_uint32;
typedef uint64_t lanerng_uint64;
typedef int64_t lanerng_int64;
typedef int32_t lanerng_int32;
#endif

// CUDA and HIP compile a file once for the host and once for the device. On NVIDIA's GPUs, HIP is CUDA.
#if defined(__HIP_DEVICE_COMPILE__) && !defined(__CUDA_ARCH__)
#define LANERNG_HIP_DEVICE_
#endif
#if defined(LANERNG_OPENCL_) || defined(__CUDA_ARCH__) || defined(LANERNG_HIP_DEVICE_)
#define LANERNG_DEVICE_
#endif

#if defined(__CUDACC_RTC__)
#define LANERNG_ANYWHERE_ static __device__ __forceinline__
#elif defined(__HIP__)
#define LANERNG_ANYWHERE_ static inline __attribute__((host, device, always_inline, unused))
#elif defined(__CUDACC__)
#define LANERNG_ANYWHERE_ static __host__ __device__ __forceinline__
#elif defined(__GNUC__) || defined(__clang__)
#define LANERNG_ANYWHERE_ static inline __attribute__((always_inline, unused))
#else
#define LANERNG_ANYWHERE_ static inline
#endif

#if defined(__GNUC__) && !defined(__CUDACC__) && !defined(__HIP__) && !defined(LANERNG_OPENCL_)
#define LANERNG_OUT_OF_LINE_ static __attribute__((noinline, const, unused))
#else
#define LANERNG_OUT_OF_LINE_ LANERNG_ANYWHERE_
#endif

// Both arguments are string literals.
#ifndef LANERNG_ELEMENT_ERROR
#if defined(LANERNG_OPENCL_)
#define LANERNG_ELEMENT_ERROR(call, cause) (void)0
#elif defined(__CUDA_ARCH__)
#define LANERNG_ELEMENT_ERROR(call, cause) __trap()
#elif defined(LANERNG_HIP_DEVICE_)
#define LANERNG_ELEMENT_ERROR(call, cause) __builtin_trap()
#elif defined(__unix__) || defined(__APPLE__) || defined(_WIN32)
#include <stdio.h>
#define LANERNG_ELEMENT_ERROR(call, cause) (fputs("lanerng: " call ": " cause "\n", stderr), fflush(NULL), abort())
#else
#define LANERNG_ELEMENT_ERROR(call, cause) abort()
#endif
#endif

#ifdef __cplusplus
#define LANERNG_AS_(type, value) static_cast<type>(value)
#else
#define LANERNG_AS_(type, value) ((type)(value))
#endif
#define LANERNG_LOW_(value) LANERNG_AS_(lanerng_uint32, value)
#define LANERNG_HIGH_(value) LANERNG_AS_(lanerng_uint32, (value) >> 32)
#define LANERNG_WIDE_(value) LANERNG_AS_(lanerng_uint64, value)

// ---- Keys and words

// 96 bits that, with an id, fix every keyed value. A kernel may take one as an argument.
#ifndef LANERNG_KEY_DEFINED_
#define LANERNG_KEY_DEFINED_
typedef struct lanerng_key {
  lanerng_uint32 words[3];
} lanerng_key;
#endif

typedef struct lanerng_block_ {
  lanerng_uint32 a, b, c, d;
} lanerng_block_;

// The draws of one id under one key. Its fields are private. After 2^34 - 4 words of 32 bits it starts again.
typedef struct lanerng_element {
  lanerng_key key;
  lanerng_uint32 next_block;
  lanerng_uint64 id;
  // The next `words_left` words, first in `a`. An index would keep a GPU from holding them in registers.
  lanerng_block_ words;
  lanerng_uint32 words_left;
  // The bits of the second normal of a pair whose first has been drawn.
  lanerng_uint32 spare_f32;
  lanerng_uint64 spare_f64;
  bool holds_spare_f32, holds_spare_f64;
} lanerng_element;

// The block that makes children. No element draws it.
#define LANERNG_CHILD_BLOCK_ 0xffffffffu

LANERNG_ANYWHERE_ lanerng_block_ lanerng_philox_round_(lanerng_block_ x, lanerng_key key, lanerng_uint32 round) {
  const lanerng_uint64 from_a = LANERNG_WIDE_(x.a) * 0xd2511f53u, from_c = LANERNG_WIDE_(x.c) * 0xcd9e8d57u;
  const lanerng_block_ next = {LANERNG_HIGH_(from_c) ^ (x.b ^ (key.words[0] + round * 0x9e3779b9u)), LANERNG_LOW_(from_c),
                               LANERNG_HIGH_(from_a) ^ (x.d ^ (key.words[1] + round * 0xbb67ae85u)), LANERNG_LOW_(from_a)};
  return next;
}

LANERNG_ANYWHERE_ lanerng_block_ lanerng_philox_(lanerng_key key, lanerng_uint32 block, lanerng_uint64 id) {
  lanerng_block_ x = {block, key.words[2], LANERNG_LOW_(id), LANERNG_HIGH_(id)};
  // Written out, because not every compiler unrolls it.
  x = lanerng_philox_round_(lanerng_philox_round_(x, key, 0), key, 1);
  x = lanerng_philox_round_(lanerng_philox_round_(x, key, 2), key, 3);
  x = lanerng_philox_round_(lanerng_philox_round_(x, key, 4), key, 5);
  x = lanerng_philox_round_(lanerng_philox_round_(x, key, 6), key, 7);
  return lanerng_philox_round_(lanerng_philox_round_(x, key, 8), key, 9);
}

// lanerng_key_new: the key of a seed.
LANERNG_ANYWHERE_ lanerng_key lanerng_inline_key_new(lanerng_uint64 seed) {
  const lanerng_key key = {{LANERNG_LOW_(seed), LANERNG_HIGH_(seed), 0}};
  return key;
}

// lanerng_key_child: the key for step, purpose or replica number `n`.
LANERNG_ANYWHERE_ lanerng_key lanerng_inline_key_child(lanerng_key key, lanerng_uint64 n) {
  const lanerng_block_ block = lanerng_philox_(key, LANERNG_CHILD_BLOCK_, n);
  const lanerng_key child = {{block.a, block.b, block.c}};
  return child;
}

// lanerng_pair_id: one id for the pair of particles `a` and `b`, in either order.
LANERNG_ANYWHERE_ lanerng_uint64 lanerng_inline_pair_id(lanerng_uint32 a, lanerng_uint32 b) {
  return LANERNG_WIDE_(a < b ? b : a) << 32 | (a < b ? a : b);
}

// The element before its first draw.
LANERNG_ANYWHERE_ lanerng_element lanerng_element_new(lanerng_key key, lanerng_uint64 id) {
  const lanerng_block_ first = lanerng_philox_(key, 0, id);
  const lanerng_element element = {
      {{key.words[0], key.words[1], key.words[2]}}, 1, id, {first.a, first.b, first.c, first.d}, 4, 0, 0, false, false};
  return element;
}

// A call keeps a loop of a few draws small enough to be unrolled. It then drops out, and the loop over ids can vectorise.
LANERNG_OUT_OF_LINE_ lanerng_block_ lanerng_later_block_(lanerng_key key, lanerng_uint32 block, lanerng_uint64 id) {
  return lanerng_philox_(key, block, id);
}

LANERNG_ANYWHERE_ lanerng_uint32 lanerng_element_u32(lanerng_element *element) {
  if (element->words_left == 0) {
    element->words = lanerng_later_block_(element->key, element->next_block, element->id);
    element->words_left = 4;
    element->next_block = element->next_block + 1 == LANERNG_CHILD_BLOCK_ ? 0 : element->next_block + 1;
  }
  const lanerng_uint32 word = element->words.a;
  element->words.a = element->words.b;
  element->words.b = element->words.c;
  element->words.c = element->words.d;
  element->words_left--;
  return word;
}

LANERNG_ANYWHERE_ lanerng_uint64 lanerng_element_u64(lanerng_element *element) {
  const lanerng_uint32 low = lanerng_element_u32(element);
  return LANERNG_WIDE_(lanerng_element_u32(element)) << 32 | low;
}

// The top 24 bits of a word over 2^24. Nothing rounds.
LANERNG_ANYWHERE_ float lanerng_unit_f32_(lanerng_uint32 word) {
  return LANERNG_AS_(float, LANERNG_AS_(lanerng_int32, word >> 8)) * (1.0f / 16777216.0f);
}

LANERNG_ANYWHERE_ float lanerng_element_f32(lanerng_element *element) { return lanerng_unit_f32_(lanerng_element_u32(element)); }

#ifndef LANERNG_NO_F64
LANERNG_ANYWHERE_ double lanerng_element_f64(lanerng_element *element) {
  return LANERNG_AS_(double, LANERNG_AS_(lanerng_int64, lanerng_element_u64(element) >> 11)) * (1.0 / 9007199254740992.0);
}
#endif

// ---- Bounded integers, by Lemire's method

// The library takes the last of this many words whatever it is.
#define LANERNG_MOST_TRIES_ 64

LANERNG_ANYWHERE_ lanerng_uint32 lanerng_high_product_u32_(lanerng_uint32 a, lanerng_uint32 b) {
  return LANERNG_HIGH_(LANERNG_WIDE_(a) * b);
}

LANERNG_ANYWHERE_ lanerng_uint64 lanerng_high_product_u64_(lanerng_uint64 a, lanerng_uint64 b) {
  const lanerng_uint64 inner = (a >> 32) * LANERNG_LOW_(b) + lanerng_high_product_u32_(LANERNG_LOW_(a), LANERNG_LOW_(b));
  const lanerng_uint64 outer = (b >> 32) * LANERNG_LOW_(a) + LANERNG_LOW_(inner);
  return (a >> 32) * (b >> 32) + (inner >> 32) + (outer >> 32);
}

// Defines `below` and both kinds of `between` for a source of words, such as lanerng_element.
#define LANERNG_INTEGERS_(source, bits)                                                                                          \
  LANERNG_ANYWHERE_ lanerng_uint##bits source##_below_u##bits(source *from, lanerng_uint##bits bound) {                          \
    if (bound == 0) {                                                                                                            \
      LANERNG_ELEMENT_ERROR(#source "_below_u" #bits, "the bound must be at least 1");                                           \
      return 0;                                                                                                                  \
    }                                                                                                                            \
    for (int tries = 1;; tries++) {                                                                                              \
      const lanerng_uint##bits word = source##_u##bits(from), fraction = word * bound;                                           \
      if (fraction >= bound || fraction >= (0 - bound) % bound || tries == LANERNG_MOST_TRIES_) {                                \
        return lanerng_high_product_u##bits##_(word, bound);                                                                     \
      }                                                                                                                          \
    }                                                                                                                            \
  }                                                                                                                              \
                                                                                                                                 \
  /* From 0 to `most`. */                                                                                                        \
  LANERNG_ANYWHERE_ lanerng_uint##bits source##_up_to_u##bits##_(source *from, lanerng_uint##bits most) {                        \
    return most + 1 == 0 ? source##_u##bits(from) : source##_below_u##bits(from, most + 1);                                      \
  }                                                                                                                              \
                                                                                                                                 \
  LANERNG_ANYWHERE_ lanerng_uint##bits source##_between_u##bits(source *from, lanerng_uint##bits low, lanerng_uint##bits high) { \
    if (low > high) {                                                                                                            \
      LANERNG_ELEMENT_ERROR(#source "_between_u" #bits, "the range must not be empty");                                          \
      return low;                                                                                                                \
    }                                                                                                                            \
    return low + source##_up_to_u##bits##_(from, high - low);                                                                    \
  }                                                                                                                              \
                                                                                                                                 \
  LANERNG_ANYWHERE_ lanerng_int##bits source##_between_i##bits(source *from, lanerng_int##bits low, lanerng_int##bits high) {    \
    const lanerng_uint##bits first = LANERNG_AS_(lanerng_uint##bits, low), last = LANERNG_AS_(lanerng_uint##bits, high);         \
    if (low > high) {                                                                                                            \
      LANERNG_ELEMENT_ERROR(#source "_between_i" #bits, "the range must not be empty");                                          \
      return low;                                                                                                                \
    }                                                                                                                            \
    return LANERNG_AS_(lanerng_int##bits, first + source##_up_to_u##bits##_(from, last - first));                                \
  }

LANERNG_INTEGERS_(lanerng_element, 32)
LANERNG_INTEGERS_(lanerng_element, 64)

#if !defined(FLT_EVAL_METHOD) || FLT_EVAL_METHOD != 2 || defined(LANERNG_DEVICE_)

// ---- Operations that round once each, whatever the compiler would like to fuse or reorder

#if defined(__CUDA_ARCH__)
// An instruction that names its rounding is never fused or approximated. The intrinsics give these too, but
// --use_fast_math makes those, and plain comparisons, flush subnormal numbers to zero.
#define LANERNG_PIN_(value) (void)0
#define LANERNG_PIN_WORD_(value) (void)0
#define LANERNG_INSTRUCTION_(real, suffix, held_in, name)                               \
  LANERNG_ANYWHERE_ real lanerng_##name##_##suffix##_(real a, real b) {                 \
    asm(#name ".rn." #suffix " %0, %1, %2;" : "=" held_in(a) : held_in(a), held_in(b)); \
    return a;                                                                           \
  }
#define LANERNG_OPERATIONS_(real, word, suffix, held_in, to_bits, from_bits, signed_word)                               \
  LANERNG_ANYWHERE_ word lanerng_to_bits_##suffix##_(real x) { return static_cast<word>(to_bits(x)); }                  \
  LANERNG_ANYWHERE_ real lanerng_from_bits_##suffix##_(word bits) { return from_bits(static_cast<signed_word>(bits)); } \
  LANERNG_INSTRUCTION_(real, suffix, held_in, add)                                                                      \
  LANERNG_INSTRUCTION_(real, suffix, held_in, sub)                                                                      \
  LANERNG_INSTRUCTION_(real, suffix, held_in, mul)                                                                      \
  LANERNG_INSTRUCTION_(real, suffix, held_in, div)                                                                      \
  LANERNG_ANYWHERE_ real lanerng_sqrt_##suffix##_(real x) {                                                             \
    asm("sqrt.rn." #suffix " %0, %1;" : "=" held_in(x) : held_in(x));                                                   \
    return x;                                                                                                           \
  }                                                                                                                     \
  LANERNG_ANYWHERE_ real lanerng_fma_##suffix##_(real a, real b, real c) {                                              \
    asm("fma.rn." #suffix " %0, %1, %2, %3;" : "=" held_in(a) : held_in(a), held_in(b), held_in(c));                    \
    return a;                                                                                                           \
  }                                                                                                                     \
  LANERNG_ANYWHERE_ bool lanerng_is_less_##suffix##_(real a, real b) {                                                  \
    lanerng_uint32 mask;                                                                                                \
    asm("set.lt.u32." #suffix " %0, %1, %2;" : "=r"(mask) : held_in(a), held_in(b));                                    \
    return mask != 0;                                                                                                   \
  }
LANERNG_OPERATIONS_(float, lanerng_uint32, f32, "f", __float_as_int, __int_as_float, int)
LANERNG_OPERATIONS_(double, lanerng_uint64, f64, "d", __double_as_longlong, __longlong_as_double, long long)
#undef LANERNG_INSTRUCTION_

#elif defined(LANERNG_OPENCL_)
#define LANERNG_PIN_(value) (void)0
#define LANERNG_PIN_WORD_(value) (void)0
// The rotation by 0 keeps a test of the bits from becoming one of a float's class, which clang 21 cannot write as SPIR-V.
#define LANERNG_OPERATIONS_(real, word, suffix)                                                                      \
  LANERNG_ANYWHERE_ word lanerng_to_bits_##suffix##_(real x) { return rotate(as_##word(x), (word)0); }               \
  LANERNG_ANYWHERE_ real lanerng_from_bits_##suffix##_(word bits) { return as_##real(bits); }                        \
  LANERNG_ANYWHERE_ real lanerng_add_##suffix##_(real a, real b) { _Pragma("OPENCL FP_CONTRACT OFF") return a + b; } \
  LANERNG_ANYWHERE_ real lanerng_sub_##suffix##_(real a, real b) { _Pragma("OPENCL FP_CONTRACT OFF") return a - b; } \
  LANERNG_ANYWHERE_ real lanerng_mul_##suffix##_(real a, real b) { _Pragma("OPENCL FP_CONTRACT OFF") return a * b; } \
  LANERNG_ANYWHERE_ real lanerng_fma_##suffix##_(real a, real b, real c) { return fma(a, b, c); }                    \
  LANERNG_ANYWHERE_ bool lanerng_is_less_##suffix##_(real a, real b) { return a < b; }
LANERNG_OPERATIONS_(float, uint, f32)
#ifdef LANERNG_NO_F64
LANERNG_ANYWHERE_ float lanerng_div_f32_(float a, float b) { return a / b; }
LANERNG_ANYWHERE_ float lanerng_sqrt_f32_(float x) { return sqrt(x); }
#else
LANERNG_OPERATIONS_(double, ulong, f64)
LANERNG_ANYWHERE_ double lanerng_div_f64_(double a, double b) { return a / b; }
LANERNG_ANYWHERE_ double lanerng_sqrt_f64_(double x) { return sqrt(x); }

// An optimiser turns a division or a root of widened floats back into one of floats, which a device need not round
// correctly. A scale that no float holds prevents that, and rounds nothing.
LANERNG_ANYWHERE_ float lanerng_div_f32_(float a, float b) { return (float)((double)a * 0x1p300 / (double)b * 0x1p-300); }
LANERNG_ANYWHERE_ float lanerng_sqrt_f32_(float x) { return (float)(sqrt((double)x * 0x1p300) * 0x1p-150); }
#endif

#else
// The compiler must have the value at this point, and knows nothing of it afterwards.
#if defined(LANERNG_HIP_DEVICE_) && defined(__AMDGCN__)
#define LANERNG_PIN_(value) __asm__("" : "+v"(value))
#elif defined(LANERNG_HIP_DEVICE_)
#define LANERNG_PIN_(value) ((value) = *const_cast<volatile __typeof__(value) *>(&(value)))
#elif defined(__GNUC__) && defined(__SSE2_MATH__)
#define LANERNG_PIN_(value) __asm__ __volatile__("" : "+x"(value))
#elif defined(__GNUC__) && defined(__aarch64__)
#define LANERNG_PIN_(value) __asm__ __volatile__("" : "+w"(value))
#elif defined(__GNUC__)
#define LANERNG_PIN_(value) __asm__ __volatile__("" : "+m"(value))
#else
LANERNG_ANYWHERE_ void lanerng_leave_alone_(void *value) { (void)value; }
#define LANERNG_PIN_(value)                                  \
  do {                                                       \
    void (*volatile unknown)(void *) = lanerng_leave_alone_; \
    unknown(&value);                                         \
  } while (0)
#endif
#if defined(__GNUC__) && !defined(LANERNG_HIP_DEVICE_)
#define LANERNG_PIN_WORD_(value) __asm__ __volatile__("" : "+r"(value))
#else
#define LANERNG_PIN_WORD_ LANERNG_PIN_
#endif
#ifdef __GNUC__
#define LANERNG_IS_CONSTANT_ __builtin_constant_p
#define LANERNG_COPY_ __builtin_memcpy
#else
#define LANERNG_IS_CONSTANT_(value) false
#define LANERNG_COPY_ memcpy
#endif

// Fast math approximates even the division of doubles on AMD's GPUs. Only a kernel that divides is refused.
#if defined(LANERNG_HIP_DEVICE_) && defined(__FAST_MATH__)
__attribute__((device, error("lanerng's normals and exponentials need exact division: build without -ffast-math")))
void lanerng_need_exact_division_(void);
#else
LANERNG_ANYWHERE_ void lanerng_need_exact_division_(void) {}
#endif

#ifdef LANERNG_WINDOWS_X64_
// An unoptimised program would call sqrt, and MinGW's rounds twice.
LANERNG_ANYWHERE_ double lanerng_exact_root_(double x) { return _mm_cvtsd_f64(_mm_sqrt_pd(_mm_set1_pd(x))); }
#else
LANERNG_ANYWHERE_ double lanerng_exact_root_(double x) { return sqrt(x); }
#endif

// A float's division and root go by way of double, which gives the same bits and which no flag approximates.
#define LANERNG_OPERATIONS_(real, word, suffix)                                                                        \
  LANERNG_ANYWHERE_ word lanerng_to_bits_##suffix##_(real x) {                                                         \
    word bits;                                                                                                         \
    LANERNG_COPY_(&bits, &x, sizeof bits);                                                                             \
    /* Else a test of the bits may become a comparison of floats, which can trap. */                                   \
    if (!LANERNG_IS_CONSTANT_(bits)) LANERNG_PIN_WORD_(bits);                                                          \
    return bits;                                                                                                       \
  }                                                                                                                    \
  LANERNG_ANYWHERE_ real lanerng_from_bits_##suffix##_(word bits) {                                                    \
    real x;                                                                                                            \
    LANERNG_COPY_(&x, &bits, sizeof x);                                                                                \
    return x;                                                                                                          \
  }                                                                                                                    \
  LANERNG_ANYWHERE_ real lanerng_pinned_##suffix##_(real x) {                                                          \
    LANERNG_PIN_(x);                                                                                                   \
    return x;                                                                                                          \
  }                                                                                                                    \
  LANERNG_ANYWHERE_ real lanerng_add_##suffix##_(real a, real b) { return lanerng_pinned_##suffix##_(a + b); }         \
  LANERNG_ANYWHERE_ real lanerng_sub_##suffix##_(real a, real b) { return lanerng_pinned_##suffix##_(a - b); }         \
  LANERNG_ANYWHERE_ bool lanerng_is_less_##suffix##_(real a, real b) { return a < b; }                                 \
  LANERNG_ANYWHERE_ real lanerng_mul_##suffix##_(real a, real b) { return lanerng_pinned_##suffix##_(a * b); }         \
  LANERNG_ANYWHERE_ real lanerng_div_##suffix##_(real a, real b) {                                                     \
    lanerng_need_exact_division_();                                                                                    \
    const double quotient = lanerng_pinned_f64_(LANERNG_AS_(double, a)) / lanerng_pinned_f64_(LANERNG_AS_(double, b)); \
    return lanerng_pinned_##suffix##_(LANERNG_AS_(real, lanerng_pinned_f64_(quotient)));                               \
  }                                                                                                                    \
  LANERNG_ANYWHERE_ real lanerng_sqrt_##suffix##_(real x) {                                                            \
    const double root = lanerng_exact_root_(lanerng_pinned_f64_(LANERNG_AS_(double, x)));                              \
    return lanerng_pinned_##suffix##_(LANERNG_AS_(real, lanerng_pinned_f64_(root)));                                   \
  }
LANERNG_OPERATIONS_(double, lanerng_uint64, f64)
LANERNG_OPERATIONS_(float, lanerng_uint32, f32)
#undef LANERNG_COPY_

#if defined(__FMA__) || defined(__FP_FAST_FMA) || defined(__aarch64__) || defined(LANERNG_HIP_DEVICE_)
LANERNG_ANYWHERE_ double lanerng_fma_f64_(double a, double b, double c) { return lanerng_pinned_f64_(fma(a, b, c)); }
LANERNG_ANYWHERE_ float lanerng_fma_f32_(float a, float b, float c) { return lanerng_pinned_f32_(fmaf(a, b, c)); }

#elif defined(__GLIBC__)
// Called by their addresses, because -ffast-math would split a call that it knew.
LANERNG_ANYWHERE_ double lanerng_fma_f64_(double a, double b, double c) {
  double (*volatile unknown)(double, double, double) = fma;
  return unknown(a, b, c);
}
LANERNG_ANYWHERE_ float lanerng_fma_f32_(float a, float b, float c) {
  float (*volatile unknown)(float, float, float) = fmaf;
  return unknown(a, b, c);
}

#else
// Some C libraries, such as MinGW's, round their fma twice. This is Boldo and Melquiond's emulation, which holds far
// from overflow and underflow.

// What `sum`, the rounded a + b, has left out.
static inline double lanerng_sum_error_(double a, double b, double sum) {
  const double of_b = lanerng_add_f64_(sum, -a), of_a = lanerng_add_f64_(sum, -of_b);
  return lanerng_add_f64_(lanerng_add_f64_(a, -of_a), lanerng_add_f64_(b, -of_b));
}

// a + b if that is exact, and else its neighbour with an odd last bit, which a second rounding cannot spoil.
static inline double lanerng_sum_to_odd_(double a, double b) {
  const double sum = lanerng_add_f64_(a, b);
  const lanerng_uint64 bits = lanerng_to_bits_f64_(sum), error = lanerng_to_bits_f64_(lanerng_sum_error_(a, b, sum));
  return error << 1 == 0 ? sum : lanerng_from_bits_f64_((bits - ((bits ^ error) >> 63)) | 1);
}

// The top 26 bits of x. They, and the rest, multiply without rounding.
static inline double lanerng_top_half_(double x) {
  const double shifted = lanerng_mul_f64_(x, 134217729.0);
  return lanerng_add_f64_(shifted, lanerng_add_f64_(x, -shifted));
}

static inline double lanerng_fma_f64_(double a, double b, double c) {
  const double product = lanerng_mul_f64_(a, b), sum = lanerng_add_f64_(c, product);
  const double a_top = lanerng_top_half_(a), a_rest = lanerng_add_f64_(a, -a_top);
  const double b_top = lanerng_top_half_(b), b_rest = lanerng_add_f64_(b, -b_top);
  double error = lanerng_add_f64_(lanerng_mul_f64_(a_top, b_top), -product);
  error = lanerng_add_f64_(error, lanerng_mul_f64_(a_top, b_rest));
  error = lanerng_add_f64_(error, lanerng_mul_f64_(a_rest, b_top));
  error = lanerng_add_f64_(error, lanerng_mul_f64_(a_rest, b_rest));
  return lanerng_add_f64_(sum, lanerng_sum_to_odd_(lanerng_sum_error_(c, product, sum), error));
}

static inline float lanerng_fma_f32_(float a, float b, float c) {
  const double product = lanerng_mul_f64_(LANERNG_AS_(double, a), LANERNG_AS_(double, b));
  return lanerng_pinned_f32_(LANERNG_AS_(float, lanerng_sum_to_odd_(product, LANERNG_AS_(double, c))));
}
#endif
#endif
#undef LANERNG_OPERATIONS_

// ---- The caller's floating-point modes, which only a CPU has

#if defined(FE_DFL_ENV) && !defined(LANERNG_DEVICE_)
#if defined(__GNUC__) && defined(__SSE2_MATH__)
// The register itself, because MinGW's <fenv.h> does not restore all of it.
typedef lanerng_uint32 lanerng_modes_;
static inline void lanerng_restore_modes_(const lanerng_modes_ *saved) { __asm__ __volatile__("ldmxcsr %0" : : "m"(*saved)); }
static inline void lanerng_set_modes_aside_(lanerng_modes_ *saved) {
  const lanerng_modes_ defaults = 0x1f80;
  __asm__ __volatile__("stmxcsr %0" : "=m"(*saved));
  lanerng_restore_modes_(&defaults);
}
#elif defined(LANERNG_WINDOWS_X64_)
typedef lanerng_uint32 lanerng_modes_;
static inline void lanerng_restore_modes_(const lanerng_modes_ *saved) { _mm_setcsr(*saved); }
static inline void lanerng_set_modes_aside_(lanerng_modes_ *saved) {
  *saved = _mm_getcsr();
  _mm_setcsr(0x1f80);
}
#else
typedef fenv_t lanerng_modes_;
static inline void lanerng_restore_modes_(const lanerng_modes_ *saved) { fesetenv(saved); }
static inline void lanerng_set_modes_aside_(lanerng_modes_ *saved) {
  fegetenv(saved);
  fesetenv(FE_DFL_ENV);
}
#endif

// In each directed mode, one of the two results moves away from 1.
LANERNG_ANYWHERE_ bool lanerng_rounds_to_nearest_(void) {
  const float tiny = lanerng_pinned_f32_(1e-20f);
  return lanerng_add_f32_(1, tiny) <= lanerng_add_f32_(1, -tiny);
}

// Work that is `ordinary` stays far from overflow and underflow, and so can notice only the rounding mode.
#define LANERNG_ENTER_DEFAULT_MODES_(ordinary)                               \
  lanerng_modes_ callers_modes;                                              \
  const bool switches_modes = !((ordinary) && lanerng_rounds_to_nearest_()); \
  if (switches_modes) lanerng_set_modes_aside_(&callers_modes)
#define LANERNG_LEAVE_DEFAULT_MODES_()                       \
  if (switches_modes) lanerng_restore_modes_(&callers_modes)
#else
#define LANERNG_ENTER_DEFAULT_MODES_(ordinary) (void)(ordinary)
#define LANERNG_LEAVE_DEFAULT_MODES_() (void)0
#endif

// ---- The library's polynomials, and its uniforms in (0, 1) to take the logarithm of

LANERNG_ANYWHERE_ float lanerng_atanh_series_f32_(float z) {
  float sum = 0.2987329f;
  sum = lanerng_fma_f32_(sum, z, 0.39977497f);
  return lanerng_fma_f32_(sum, z, 0.66666776f);
}

LANERNG_ANYWHERE_ float lanerng_sine_series_f32_(float z) {
  float sum = -0.004601658f;
  sum = lanerng_fma_f32_(sum, z, 0.07968003f);
  sum = lanerng_fma_f32_(sum, z, -0.6459635f);
  return lanerng_fma_f32_(sum, z, 1.5707964f);
}

LANERNG_ANYWHERE_ float lanerng_cosine_series_f32_(float z) {
  float sum = -0.02039858f;
  sum = lanerng_fma_f32_(sum, z, 0.25359493f);
  sum = lanerng_fma_f32_(sum, z, -1.2336967f);
  return lanerng_fma_f32_(sum, z, 0.99999994f);
}

LANERNG_ANYWHERE_ float lanerng_fine_unit_f32_(lanerng_uint32 word) {
  LANERNG_PIN_WORD_(word);
  const float top = LANERNG_AS_(float, LANERNG_AS_(lanerng_int32, word >> 1)), below_one = 0.99999994f;
  const float u = lanerng_fma_f32_(top, 1.0f / 2147483648.0f, 1.0f / 4294967296.0f);
  return lanerng_is_less_f32_(u, below_one) ? u : below_one;
}

#ifndef LANERNG_NO_F64
LANERNG_ANYWHERE_ double lanerng_atanh_series_f64_(double z) {
  double sum = 0.16822167557409334;
  sum = lanerng_fma_f64_(sum, z, 0.1812346184722821);
  sum = lanerng_fma_f64_(sum, z, 0.22223376782394907);
  sum = lanerng_fma_f64_(sum, z, 0.28571417065770527);
  sum = lanerng_fma_f64_(sum, z, 0.4000000005261562);
  return lanerng_fma_f64_(sum, z, 0.6666666666658664);
}

LANERNG_ANYWHERE_ double lanerng_sine_series_f64_(double z) {
  double sum = -3.5562065261983977e-06;
  sum = lanerng_fma_f64_(sum, z, 0.00016042915247775632);
  sum = lanerng_fma_f64_(sum, z, -0.004681752566768407);
  sum = lanerng_fma_f64_(sum, z, 0.07969262615353374);
  sum = lanerng_fma_f64_(sum, z, -0.6459640975042396);
  return lanerng_fma_f64_(sum, z, 1.5707963267948895);
}

LANERNG_ANYWHERE_ double lanerng_cosine_series_f64_(double z) {
  double sum = 4.6546176352521086e-07;
  sum = lanerng_fma_f64_(sum, z, -2.5200084134654023e-05);
  sum = lanerng_fma_f64_(sum, z, 0.0009192599355792544);
  sum = lanerng_fma_f64_(sum, z, -0.020863480733058427);
  sum = lanerng_fma_f64_(sum, z, 0.25366950789975307);
  sum = lanerng_fma_f64_(sum, z, -1.2337005501361489);
  return lanerng_fma_f64_(sum, z, 0.9999999999999999);
}

LANERNG_ANYWHERE_ double lanerng_fine_unit_f64_(lanerng_uint64 word) {
  LANERNG_PIN_WORD_(word);
  return lanerng_add_f64_(lanerng_from_bits_f64_(word >> 12 | LANERNG_WIDE_(1023) << 52), -0.9999999999999999);
}
#endif

// ---- Uniforms, normals and exponentials

// `fraction` is the number of bits after the point, and a value is ordinary from 2^-range to 2^range. `literal` is the
// suffix of a constant.
#define LANERNG_VARIATES_(real, S, bits, fraction, bias, range, literal)                                                               \
  LANERNG_ANYWHERE_ lanerng_uint##bits lanerng_magnitude_##S##_(real x) { return lanerng_to_bits_##S##_(x) << 1 >> 1; }                \
  LANERNG_ANYWHERE_ bool lanerng_is_finite_##S##_(real x) { return lanerng_magnitude_##S##_(x) >> fraction <= 2 * bias; }              \
  LANERNG_ANYWHERE_ bool lanerng_has_sign_##S##_(real x) { return lanerng_to_bits_##S##_(x) >> (bits - 1) != 0; }                      \
  LANERNG_ANYWHERE_ bool lanerng_is_zero_##S##_(real x) { return lanerng_magnitude_##S##_(x) == 0; }                                   \
  LANERNG_ANYWHERE_ bool lanerng_has_ordinary_size_##S##_(real x) {                                                                    \
    return (lanerng_magnitude_##S##_(x) >> fraction) - (bias - range) < 2 * range || lanerng_is_zero_##S##_(x);                        \
  }                                                                                                                                    \
  LANERNG_ANYWHERE_ real lanerng_nan_##S##_(void) { return lanerng_from_bits_##S##_(~LANERNG_AS_(lanerng_uint##bits, 0) >> 1); }       \
                                                                                                                                       \
  /* For x = m 2^e with m from sqrt(1/2) to sqrt(2), it is 2 atanh((m - 1) / (m + 1)) + e ln 2. */                                     \
  LANERNG_ANYWHERE_ real lanerng_ln_##S##_(real x) {                                                                                   \
    const lanerng_uint##bits of_x = lanerng_to_bits_##S##_(x);                                                                         \
    const lanerng_uint##bits shifted = of_x - lanerng_to_bits_##S##_(0.7071067811865476##literal);                                     \
    const real m = lanerng_from_bits_##S##_(of_x - (shifted >> fraction << fraction));                                                 \
    const real e = LANERNG_AS_(real, LANERNG_AS_(lanerng_int##bits, shifted) >> fraction);                                             \
    const real s = lanerng_div_##S##_(lanerng_add_##S##_(m, -1), lanerng_add_##S##_(m, 1)), z = lanerng_mul_##S##_(s, s);              \
    const real ratio = lanerng_fma_##S##_(lanerng_atanh_series_##S##_(z), z, 2);                                                       \
    return lanerng_fma_##S##_(s, ratio, lanerng_mul_##S##_(e, 0.6931471805599453##literal));                                           \
  }                                                                                                                                    \
                                                                                                                                       \
  /* Box-Muller. The angle's top bit turns by a half, the next mirrors in the diagonal, and the rest covers a quarter. */              \
  LANERNG_ANYWHERE_ real lanerng_standard_normal_##S##_(lanerng_element *element) {                                                    \
    element->holds_spare_##S = !element->holds_spare_##S;                                                                              \
    if (!element->holds_spare_##S) return lanerng_from_bits_##S##_(element->spare_##S);                                                \
    const real u = lanerng_fine_unit_##S##_(lanerng_element_u##bits(element));                                                         \
    const real size = lanerng_sqrt_##S##_(lanerng_mul_##S##_(lanerng_ln_##S##_(u), -2));                                               \
    lanerng_uint##bits angle = lanerng_element_u##bits(element);                                                                       \
    LANERNG_PIN_WORD_(angle);                                                                                                          \
    const real radius = lanerng_from_bits_##S##_(lanerng_to_bits_##S##_(size) ^ (angle >> (bits - 1) << (bits - 1)));                  \
    const real above_one = lanerng_from_bits_##S##_(angle << 2 >> (bits - fraction) | lanerng_to_bits_##S##_(1));                      \
    const real t = lanerng_add_##S##_(above_one, -1.5##literal), z = lanerng_mul_##S##_(t, t);                                         \
    const real sine = lanerng_mul_##S##_(t, lanerng_sine_series_##S##_(z));                                                            \
    const lanerng_uint##bits by_sine = lanerng_to_bits_##S##_(lanerng_mul_##S##_(radius, sine));                                       \
    const lanerng_uint##bits by_cosine = lanerng_to_bits_##S##_(lanerng_mul_##S##_(radius, lanerng_cosine_series_##S##_(z)));          \
    /* A branch on a random bit would be mispredicted. */                                                                              \
    const lanerng_uint##bits swap = (by_sine ^ by_cosine) & (0 - (angle >> (bits - 2) & 1));                                           \
    element->spare_##S = by_sine ^ swap;                                                                                               \
    return lanerng_from_bits_##S##_(by_cosine ^ swap);                                                                                 \
  }                                                                                                                                    \
                                                                                                                                       \
  LANERNG_ANYWHERE_ real lanerng_element_normal_##S(lanerng_element *element, real mean, real sd) {                                    \
    if (lanerng_has_sign_##S##_(sd) && !lanerng_is_zero_##S##_(sd)) return lanerng_nan_##S##_();                                       \
    const bool ordinary = lanerng_has_ordinary_size_##S##_(mean) && lanerng_has_ordinary_size_##S##_(sd);                              \
    real variate = lanerng_nan_##S##_();                                                                                               \
    LANERNG_ENTER_DEFAULT_MODES_(ordinary);                                                                                            \
    LANERNG_PIN_(mean);                                                                                                                \
    LANERNG_PIN_(sd);                                                                                                                  \
    const real size_of_mean = lanerng_from_bits_##S##_(lanerng_magnitude_##S##_(mean));                                                \
    if (ordinary || lanerng_is_finite_##S##_(lanerng_add_##S##_(size_of_mean, lanerng_mul_##S##_(sd, 9.2##literal)))) {                \
      variate = lanerng_add_##S##_(mean, lanerng_mul_##S##_(sd, lanerng_standard_normal_##S##_(element)));                             \
    }                                                                                                                                  \
    LANERNG_LEAVE_DEFAULT_MODES_();                                                                                                    \
    return variate;                                                                                                                    \
  }                                                                                                                                    \
                                                                                                                                       \
  LANERNG_ANYWHERE_ real lanerng_element_exponential_##S(lanerng_element *element, real rate) {                                        \
    if (lanerng_has_sign_##S##_(rate) || !lanerng_is_finite_##S##_(rate) || lanerng_is_zero_##S##_(rate)) return lanerng_nan_##S##_(); \
    const bool ordinary = lanerng_has_ordinary_size_##S##_(rate);                                                                      \
    real variate = lanerng_nan_##S##_();                                                                                               \
    LANERNG_ENTER_DEFAULT_MODES_(ordinary);                                                                                            \
    LANERNG_PIN_(rate);                                                                                                                \
    const real minus_mean = lanerng_div_##S##_(-1, rate);                                                                              \
    if (ordinary || lanerng_is_finite_##S##_(lanerng_mul_##S##_(minus_mean, 37))) {                                                    \
      const real survival = lanerng_fine_unit_##S##_(~lanerng_element_u##bits(element));                                               \
      variate = lanerng_mul_##S##_(lanerng_ln_##S##_(survival), minus_mean);                                                           \
      if (!ordinary && lanerng_is_zero_##S##_(variate)) variate = lanerng_from_bits_##S##_(1);                                         \
    }                                                                                                                                  \
    LANERNG_LEAVE_DEFAULT_MODES_();                                                                                                    \
    return variate;                                                                                                                    \
  }                                                                                                                                    \
                                                                                                                                       \
  /* A result that rounds up to `high` becomes `low`. */                                                                               \
  LANERNG_ANYWHERE_ real lanerng_uniform_between_##S##_(lanerng_element *element, real low, real high) {                               \
    real u = lanerng_element_##S(element);                                                                                             \
    LANERNG_PIN_(u);                                                                                                                   \
    const real variate = lanerng_add_##S##_(low, lanerng_mul_##S##_(lanerng_sub_##S##_(high, low), u));                                \
    return lanerng_is_less_##S##_(variate, high) ? variate : low;                                                                      \
  }                                                                                                                                    \
                                                                                                                                       \
  LANERNG_ANYWHERE_ real lanerng_element_uniform_##S(lanerng_element *element, real low, real high) {                                  \
    if (!lanerng_is_finite_##S##_(low) || !lanerng_is_finite_##S##_(high)) return lanerng_nan_##S##_();                                \
    const bool ordinary = lanerng_has_ordinary_size_##S##_(low) && lanerng_has_ordinary_size_##S##_(high);                             \
    real variate = lanerng_nan_##S##_();                                                                                               \
    LANERNG_ENTER_DEFAULT_MODES_(ordinary);                                                                                            \
    LANERNG_PIN_(low);                                                                                                                 \
    LANERNG_PIN_(high);                                                                                                                \
    if (lanerng_is_less_##S##_(low, high)) {                                                                                           \
      /* Where the width would overflow, everything is halved. */                                                                      \
      const bool halves = !ordinary && !lanerng_is_finite_##S##_(lanerng_sub_##S##_(high, low));                                       \
      if (halves) {                                                                                                                    \
        low = lanerng_mul_##S##_(low, 0.5##literal);                                                                                   \
        high = lanerng_mul_##S##_(high, 0.5##literal);                                                                                 \
      }                                                                                                                                \
      variate = lanerng_uniform_between_##S##_(element, low, high);                                                                    \
      if (halves) variate = lanerng_mul_##S##_(variate, 2);                                                                            \
    }                                                                                                                                  \
    LANERNG_PIN_(variate);                                                                                                             \
    LANERNG_LEAVE_DEFAULT_MODES_();                                                                                                    \
    return variate;                                                                                                                    \
  }

LANERNG_VARIATES_(float, f32, 32, 23, 127, 40, f)
#ifndef LANERNG_NO_F64
LANERNG_VARIATES_(double, f64, 64, 52, 1023, 200, e0)
#endif

#undef LANERNG_VARIATES_
#undef LANERNG_ENTER_DEFAULT_MODES_
#undef LANERNG_LEAVE_DEFAULT_MODES_
#undef LANERNG_IS_CONSTANT_
#undef LANERNG_PIN_
#undef LANERNG_PIN_WORD_
#endif  // Not on the x87.

#endif  // LANERNG_ELEMENT_H
