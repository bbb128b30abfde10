// Checks reading standard input, main's arguments, setjmp and a non-zero exit status.
#include <csetjmp>
#include <cstdio>
#include <cstdlib>

static std::jmp_buf on_error;

struct Account {
    int balance = 0;
    void apply(char op, int amount) {
        if (op == '-' && amount > balance) std::longjmp(on_error, 2);
        balance += op == '+' ? amount : -amount;
    }
};

static Account account;

static void process(int count) {
    char op;
    int amount;
    while (count-- && std::scanf(" %c %d", &op, &amount) == 2) {
        account.apply(op, amount);
        std::printf("%c%d -> %d\n", op, amount, account.balance);
    }
}

int main(int argc, char *argv[]) {
    std::printf("%d %d\n", argc, argv[argc] == nullptr);
    char title[32];
    if (!std::fgets(title, sizeof title, stdin)) return EXIT_FAILURE;
    std::fputs(title, stdout);
    if (setjmp(on_error) == 0) {
        process(10);
        std::puts("all applied");
    } else {
        std::puts("overdrawn");
    }
    int left = 0;
    while (std::getchar() != EOF) left++;
    std::printf("%d characters left, eof %d\n", left, std::feof(stdin) != 0);
    return account.balance;
}
