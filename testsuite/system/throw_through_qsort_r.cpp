// An exception passes through a function of a system header.
#include <cstdio>
#include <stdlib.h>
#include <unistd.h>

int compare(const void *, const void *, void *calls) { throw ++*static_cast<int *>(calls); }

int main() {
    int a[3] = {2, 1, 3};
    int calls = 0;
    try {
        qsort_r(a, 3, sizeof(int), compare, &calls);
        std::puts("sorted");
    } catch (int e) {
        std::printf("caught %d after %d\n", e, calls);
    }
}
