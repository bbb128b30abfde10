// Checks that void* does not convert implicitly.
#include <cstdlib>
int main() {
    int *p = std::malloc(sizeof(int)); // error: cannot convert 'void *' to 'int *'
    std::free(p);
}
