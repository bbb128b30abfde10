// An exception that no handler could take terminates without unwinding.
#include <cstdio>
#include <cstdlib>
#include <exception>
struct Loud { ~Loud() { puts("destroyed"); } };
void work(int n) { Loud l; if (n == 1) throw 1; if (n == 2) throw 2.5; }
int main() {
    std::set_terminate([] { puts("terminate"); fflush(stdout); _Exit(0); });
    for (int n = 0; n < 3; n++) try { work(n); } catch (int) { puts("int"); }
}
