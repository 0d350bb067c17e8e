#include <stdint.h>

uint32_t model_first_word(void);

int main(void) { return model_first_word() != 3499211612u; }
