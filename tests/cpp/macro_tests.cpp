// The macros of <windows.h> must do no harm, and survive.
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define near
#define far
#define pascal __stdcall
#define small char
#include <lowvar/lowvar.hpp>
static_assert(min(1, 2) + max(1, 2) == 3 && sizeof(small near far) == 1);
#undef min
#undef max
#undef near
#undef far
#undef pascal
#undef small
