// Sets the floating-point modes that <fenv.h> cannot, and lists parameters that strain them.
#ifndef MODES_H
#define MODES_H

#include <fenv.h>
#include <float.h>
#include <math.h>

#define EXCEPTIONS (FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW)
#define COUNT(array) (sizeof array / sizeof *array)

#ifdef __x86_64__
#include <xmmintrin.h>
enum { flush_bits = 0x8040, denormal_mask = 0x100, exception_masks = 0xf80, flag_bits = 0x3f };
static unsigned control(void) { return _mm_getcsr() & ~(unsigned)flag_bits; }
static void set_control(unsigned modes) { _mm_setcsr(modes); }
static void flush(void) { _mm_setcsr(_mm_getcsr() | flush_bits); }
// Every exception but inexact, and operands that are subnormal too.
static void trap(void) { _mm_setcsr(_mm_getcsr() & ~(unsigned)(exception_masks | denormal_mask)); }
#else
static unsigned control(void) { return 0; }
static void set_control(unsigned modes) { (void)modes; }
static void flush(void) {}
static void trap(void) {}
#endif

static const int roundings[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

// Volatile, so that no compiler works with them ahead of time.
static const volatile double doubles[] = {0,   5e-324, 1e-300, 1e-60, 1e-17,   0.001,    0.3,  0.75,     1,
                                          2.5, 50,     1e18,   1e60,  DBL_MAX, -DBL_MAX, -1.5, INFINITY, NAN};
static const volatile float floats[] = {0,    1e-45f, 1e-30f,  1e-12f,   0.1f,  0.5f,     1,
                                        2.5f, 1e12f,  FLT_MAX, -FLT_MAX, -1.5f, INFINITY, NAN};

#endif
