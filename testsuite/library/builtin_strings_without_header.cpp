// Checks __builtin_strlen and __builtin_strcmp in a program that does not include <cstring>.
extern "C" int printf(const char*, ...);

static_assert(__builtin_strlen("four") == 4 && __builtin_strcmp("a", "a") == 0);

int main() {
    const char* words[] = {"", "ab", "abc", "\xff"};
    for (const char* word : words) {
        int order = __builtin_strcmp(word, "ab");
        printf("%d %d\n", int(__builtin_strlen(word)), (order > 0) - (order < 0));
    }
}
