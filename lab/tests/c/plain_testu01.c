// The classic harness, with nothing of lanerng in it: runs a whole battery on the 32-bit words of standard
// input, and writes the p-values and then the number of words to standard error.
#include <bbattery.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <swrite.h>

static unsigned long long words;

static unsigned int next_word(void) {
  static unsigned int block[4096];
  static size_t next, count;
  if (next == count) next = 0, count = fread(block, sizeof *block, sizeof block / sizeof *block, stdin);
  if (count == 0) exit(9);
  words++;
  return block[next++];
}

int main(int argc, char **argv) {
  unif01_Gen *gen = unif01_CreateExternGenBits("plain:", next_word);
  swrite_Basic = FALSE;
  if (argc != 2) return 2;
  if (strcmp(argv[1], "smallcrush") == 0) bbattery_SmallCrush(gen);
  if (strcmp(argv[1], "rabbit") == 0) bbattery_Rabbit(gen, 1 << 20);
  if (strcmp(argv[1], "alphabit") == 0) bbattery_Alphabit(gen, 1 << 20, 0, 32);
  for (int at = 0; at < bbattery_NTests; at++) fprintf(stderr, "%.17g\n", bbattery_pVal[at]);
  fprintf(stderr, "%llu\n", words);
  return 0;
}
