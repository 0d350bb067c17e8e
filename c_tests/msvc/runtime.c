// What Microsoft's C runtime defines for its ABI and MinGW's does not.
int _fltused;
const void *type_info_methods[1] __asm__("??_7type_info@@6B@");
