// The least that starts a Cortex-M under QEMU. Output and the exit status go through semihosting.
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

extern char data_start[], data_end[], data_image[], end[], stack_top[];
int main(void);
void initialise_monitor_handles(void);

// Where a Rust panic would go. The library needs nothing else from the firmware but memcpy and its kin.
void abort(void) { _exit(98); }

static void fault(void) { _exit(99); }

void _fini(void) {}

void reset(void) {
#ifdef __ARM_FP
  *(volatile unsigned *)0xE000ED88 |= 0xFu << 20;  // Switches the FPU on.
  __asm volatile("dsb; isb");
#endif
  memcpy(data_start, data_image, (size_t)(data_end - data_start));
  memset(data_end, 0, (size_t)(end - data_end));
  initialise_monitor_handles();
  exit(main());
}

__attribute__((section(".vectors"), used)) static void *const vectors[] = {stack_top, reset, fault, fault};
