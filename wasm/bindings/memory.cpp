#include <emscripten/bind.h>
#include <unistd.h>

#include <cstdint>

EMSCRIPTEN_BINDINGS(memory) {
  emscripten::function(
      "heapBytes", +[] { return static_cast<double>(reinterpret_cast<std::uintptr_t>(sbrk(0))); });
}
