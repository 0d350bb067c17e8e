// What lanerng costs. With ENGINE defined it uses that engine's plain struct; with BY_NAME, a generator of
// each engine; with neither, nothing, which is the size to subtract.
#include <lanerng.h>
#include <stdio.h>

extern char end[], stack_top[];

// The deepest that the stack goes below this function's frame during `work`.
static unsigned stack_of(void (*work)(void)) {
  unsigned *here;
  __asm volatile("mov %0, sp" : "=r"(here));
  volatile unsigned *lowest = here - 24000, *word;
  for (word = lowest; word < here; word++) *word = 0x5afe5afe;
  work();
  for (word = lowest; *word == 0x5afe5afe;) word++;
  return (unsigned)(here - word) * sizeof *word;
}

#define JOIN_(a, b, c) a##b##c
#define JOIN(a, b, c) JOIN_(a, b, c)

#ifdef BY_NAME
static _Alignas(LANERNG_STATE_ALIGN) unsigned char memory[LANERNG_STATE_SIZE_MAX];
static uint8_t checkpoint[LANERNG_STATE_SIZE_MAX];
static lanerng_rng *rng;
static const char *name;

static void seed(void) { lanerng_init(name, 1, memory, sizeof memory, &rng); }
static void draw(void) { lanerng_normal_f64(rng, 0, 1); }
static void seek(void) { lanerng_seek(rng, 0, 1); }

static void reload(void) {
  size_t size;
  lanerng_save(rng, checkpoint, sizeof checkpoint, &size);
  lanerng_load_into(checkpoint, size, memory, sizeof memory, &rng);
}

int main(void) {
  for (size_t at = 0; (name = lanerng_engine_name(at)); at++) {
    printf("| %s | %u | %u", name, (unsigned)lanerng_state_size(name), stack_of(seed));
    printf(" | %u", stack_of(draw));
    printf(" | %u", stack_of(seek));
    printf(" | %u |\n", stack_of(reload));
  }
}
#else
#ifdef ENGINE
static JOIN(lanerng_, ENGINE, _state) state;
#else
static char state;
#endif

static void work(void) {
#ifdef ENGINE
  JOIN(lanerng_, ENGINE, _seed)(&state, 1);
  JOIN(lanerng_, ENGINE, _next)(&state);
#endif
#ifdef JUMPS
  JOIN(lanerng_, ENGINE, _jump)(&state);
  JOIN(lanerng_, ENGINE, _long_jump)(&state);
#endif
}

int main(void) { printf("%u | %u\n", (unsigned)sizeof state, stack_of(work)); }
#endif
