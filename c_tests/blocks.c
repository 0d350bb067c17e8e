// lanerng_blocks.h gives Random123's values. The argument is the path of blocks.tsv, which from this folder may be left out.
#include <string.h>

#include "block_shapes.h"
#include "check.h"

// A key, a counter or a block of any shape. The words that a shape lacks are 0.
typedef struct words {
  uint64_t at[4];
} words;

// The block is written over the counter. With the usual number of rounds, the function of that name must agree.
#define BLOCK_FUNCTION(name, bits, usual)                                                      \
  static words name(unsigned rounds, words key, words counter) {                               \
    uint##bits##_t own_key[4], in_place[4], apart[4] = {0};                                    \
    for (int at = 0; at < 4; at++) {                                                           \
      own_key[at] = (uint##bits##_t)key.at[at], in_place[at] = (uint##bits##_t)counter.at[at]; \
    }                                                                                          \
    lanerng_inline_##name##_##usual(own_key, in_place, apart);                                 \
    lanerng_inline_##name(rounds, own_key, in_place, in_place);                                \
    CHECK((memcmp(apart, in_place, sizeof apart) == 0) == (rounds == usual));                  \
    return (words){{in_place[0], in_place[1], in_place[2], in_place[3]}};                      \
  }
BLOCK_SHAPES(BLOCK_FUNCTION)

#define ROW(name, bits, usual) {#name, name, 0},
static struct shape {
  const char *name;
  words (*block)(unsigned rounds, words key, words counter);
  int answers;
} shapes[] = {BLOCK_SHAPES(ROW)};
enum { shape_count = sizeof shapes / sizeof *shapes };

static struct shape *shape_named(const char *name) {
  int at = 0;
  while (strcmp(shapes[at].name, name) != 0) CHECK(++at < shape_count);
  return &shapes[at];
}

static words parsed(char *list) {
  words read = {{0}};
  int at = 0;
  for (char *word = strtok(list, ","); word && at < 4; word = strtok(NULL, ",")) read.at[at++] = strtoull(word, NULL, 16);
  return read;
}

static bool same(words left, words right) { return memcmp(&left, &right, sizeof left) == 0; }

static void the_known_answers_hold(const char *path) {
  char name[16], rounds[16], key[80], counter[80], expected[80];
  FILE *file = fopen(path, "r");
  CHECK(file && fscanf(file, "%*[^\n]") == 0);
  while (fscanf(file, "%15s %15s %79s %79s %79s", name, rounds, key, counter, expected) == 5) {
    struct shape *shape = shape_named(name);
    const words own_key = parsed(key);
    words block = parsed(counter);
    // A range of rounds feeds each block to the next number of rounds.
    unsigned first, last;
    if (sscanf(rounds, "%u-%u", &first, &last) == 1) last = first;
    for (unsigned count = first; count <= last; count++) block = shape->block(count, own_key, block);
    if (!same(block, parsed(expected))) fprintf(stderr, "%s differs with %s rounds\n", name, rounds), exit(1);
    shape->answers++;
  }
  fclose(file);
  for (int at = 0; at < shape_count; at++) CHECK(shapes[at].answers >= 7);
}

// Random123 stops at 16 rounds. By the definition, one more is a single round under the key as it has grown.
static void philox_goes_on_beyond_the_known_answers(void) {
  const words key = {{7}}, counter = {{1, 2}};
  for (unsigned rounds = 16; rounds < 40; rounds++) {
    const words grown = {{key.at[0] + rounds * 0x9e3779b97f4a7c15u}};
    CHECK(same(philox2x64(rounds + 1, key, counter), philox2x64(1, grown, philox2x64(rounds, key, counter))));
  }
}

int main(int argc, char **argv) {
  the_known_answers_hold(argc > 1 ? argv[1] : "../tests/vectors/blocks.tsv");
  philox_goes_on_beyond_the_known_answers();
  return 0;
}
