// Stands in for Microsoft's, whose longjmp unwinds the stack. MinGW's does not suit a compiler for this ABI.
#pragma once

typedef struct {
  __declspec(align(16)) unsigned long long parts[2];
} jmp_buf[16];

int _setjmp(jmp_buf place);
__declspec(noreturn) void longjmp(jmp_buf place, int value);
#define setjmp _setjmp
