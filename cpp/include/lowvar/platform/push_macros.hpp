// Sets aside the macros of <windows.h> that are names in our code. Each header that lowvar.hpp
// lists starts with this and ends with pop_macros.hpp, so neither has an include guard.
#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max
#pragma push_macro("near")
#undef near
#pragma push_macro("far")
#undef far
#pragma push_macro("pascal")
#undef pascal
#pragma push_macro("small")
#undef small
