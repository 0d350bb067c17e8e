// Every shape of lanerng_blocks.h, as SHAPE(name, bits in a word, usual rounds).
#ifndef BLOCK_SHAPES_H
#define BLOCK_SHAPES_H

#include <lanerng_blocks.h>

#define BLOCK_SHAPES(SHAPE)                                                                                       \
  SHAPE(threefry2x32, 32, 20) SHAPE(threefry4x32, 32, 20) SHAPE(threefry2x64, 64, 20) SHAPE(threefry4x64, 64, 20) \
  SHAPE(philox2x32, 32, 10) SHAPE(philox4x32, 32, 10) SHAPE(philox2x64, 64, 10) SHAPE(philox4x64, 64, 10)

#endif
