// Checks goto, switch fall-through, labels inside nested blocks, and declarations in conditions.
#include <cstdio>

static void copy(char *to, const char *from, int count) {
    int rounds = (count + 2) / 3;
    switch (count % 3) {
    case 0: do { *to++ = *from++; [[fallthrough]];
    case 2:      *to++ = *from++; [[fallthrough]];
    case 1:      *to++ = *from++;
            } while (--rounds > 0);
    }
}

static const char *classify(long long n) {
    switch (n) {
    default: return "other";
    case -1: case 1: return "unit";
    case 1LL << 40: return "large";
    case 'a' + 1: return "letter";
    }
}

static int countdown = 3;
static int next() { return countdown--; }

int main() {
    char buffer[12] = {};
    copy(buffer, "interleaved", 8);
    std::printf("%s %s %s %s %s\n", buffer, classify(-1), classify(1LL << 40), classify(98), classify(0));
    for (int i = 0; i < 5; i++)
        for (int j = 0; j < 5; j++)
            if (i * j == 6) {
                std::printf("found %d %d\n", i, j);
                goto found;
            }
found:
    while (int n = next()) {
        switch (int half = n / 2; n % 2) {
        case 0: continue;
        case 1: std::printf("odd, half %d\n", half); break;
        }
        std::puts("after switch");
    }
    if (int n = next(); n > 0) std::puts("positive");
    else if (int m = n * 2) std::printf("%d %d\n", n, m);
    if (countdown) { if (countdown > 0) std::puts("inner"); } else std::puts("outer");
    int k = 0;
    do { if (k == 1) continue; std::printf("k %d\n", k); } while (++k < 3);
    for (int i = 0, j = 3; int gap = j - i; i++) std::printf("gap %d\n", gap);
    goto end;
end:;
}
