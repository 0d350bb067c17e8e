// Every draw of lanerng_element.h and lanerng_mrg31k3p.h, in code that C, C++, OpenCL C, CUDA and HIP all compile.
// library_draws.h makes the same draws with the library.
#ifndef ELEMENT_DRAWS_H
#define ELEMENT_DRAWS_H

#include <lanerng_mrg31k3p.h>

#include "element_list.h"

LANERNG_ANYWHERE_ void draw_element(lanerng_key root, lanerng_uint64 id, const parameters *given, results *out) {
  const lanerng_key key = lanerng_inline_key_child(root, lanerng_inline_pair_id(LANERNG_LOW_(id), 1000));
  lanerng_element element = lanerng_element_new(key, id);
#define ONE(name, a) lanerng_element_##name(&element, a)
#define TWO(name, a, b) lanerng_element_##name(&element, a, b)
#define RAW(name) lanerng_element_##name(&element)
  ELEMENT_DRAWS
#undef ONE
#undef TWO
#undef RAW
}

LANERNG_ANYWHERE_ void draw_stream(lanerng_mrg31k3p stream, const parameters *given, results *out) {
#define ONE(name, a) lanerng_mrg31k3p_##name(&stream, a)
#define TWO(name, a, b) lanerng_mrg31k3p_##name(&stream, a, b)
#define RAW(name) lanerng_mrg31k3p_##name(&stream)
#define NEXT_STREAM RAW(next_stream)
  STREAM_DRAWS
#undef NEXT_STREAM
#undef ONE
#undef TWO
#undef RAW
}

#endif
