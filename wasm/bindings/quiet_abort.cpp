// The C++ runtime prints before it aborts, which would bring all of printf along. Nothing reads
// what it prints, and JavaScript still gets the trap.
extern "C" [[noreturn]] void abort_message(const char* /*format*/, ...) { __builtin_trap(); }
