// In a build for size, Emscripten's memcpy moves a byte at a time. This file alone is compiled with
// bulk memory, which makes the copy one instruction: Clang 14 cannot do that to a whole LTO build.
#include <cstddef>

extern "C" void* memcpy(void* to, const void* from, std::size_t size) {
  return __builtin_memcpy(to, from, size);
}
