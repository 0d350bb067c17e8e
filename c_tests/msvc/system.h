// Stands in for Microsoft's headers, with MinGW's. Those need a GNU compiler, but ours must then see none, as under cl.
#pragma clang system_header
#define _UCRT
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __cplusplus
#include <algorithm>
#include <array>
#include <atomic>
#include <functional>
#include <iomanip>
#include <memory>
#include <numeric>
#include <random>
#include <sstream>
#endif
#undef __GNUC__
