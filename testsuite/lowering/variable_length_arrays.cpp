// Arrays whose bound is known only at run time, which g++ takes from C.
#include <cstdio>

int fuse = 100;
struct Part {
    int id;
    Part(int id = 0) : id(id) {
        if (--fuse == 0) throw id;
    }
    ~Part() { printf("-%d ", id); }
};

void read(int& n) { n = 3; }

int plain() {
    int n;
    read(n);
    int squares[n];
    int grid[n][n + 1];
    int zeros[n] = {};
    int some[n] = {7};
    for (int i = 0; i < n; i++) squares[i] = grid[i][n] = i * i;
    n = 1;
    int total = 0;
    for (auto& row : grid) total += row[3];
    return total + squares[2] + zeros[2] + some[0] + some[1] + sizeof grid;
}

int objects(int n) {
    Part before(1), second(2);
    Part parts[n] = {3};
    Part table[n][2];
    Part after(4);
    return parts[0].id;
}

int main() {
    printf("%d\n", plain());
    for (int n = 1; n < 11; n++) {
        fuse = n;
        try {
            printf("= %d\n", objects(2));
        } catch (int id) {
            printf("! %d\n", id);
        }
    }
}
