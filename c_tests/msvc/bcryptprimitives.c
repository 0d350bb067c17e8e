// Stands in for the DLL that gives Windows 10 its random bytes, which Wine 8 lacks.
#include <stddef.h>

unsigned char SystemFunction036(void *bytes, unsigned long count);

__declspec(dllexport) int ProcessPrng(void *bytes, size_t count) { return SystemFunction036(bytes, (unsigned long)count); }
