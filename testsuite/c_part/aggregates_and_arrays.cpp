// Checks brace elision, partial initializers, string members, multidimensional arrays and struct copies.
#include <cstdio>

struct Point { int x, y; };
struct Segment { Point from, to; char label[6]; };
struct Matrix { int cell[2][2]; };

static Segment segments[] = {1, 2, 3, 4, "one", {{}, {6, 7}, {'t', 'w', 'o'}}, {}};
static const char *words[] = {"a", "bc", "def",};
static char board[][4] = {"xo.", "o", {'.', '.'}};
static int *inside = &segments[1].to.y;
static struct { int id; struct { short lo, hi; } range; } unnamed = {1, {2, 3}};
typedef struct { double re, im; } Complex;
extern int later[];
int later[3] = {9, 8};

static Matrix square(Matrix m) {
    Matrix out = {};
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            for (int k = 0; k < 2; k++) out.cell[i][j] += m.cell[i][k] * m.cell[k][j];
    m.cell[0][0] = -1;
    return out;
}

int main() {
    for (const Segment &s : segments)
        std::printf("%d %d %d %d [%s]\n", s.from.x, s.from.y, s.to.x, s.to.y, s.label);
    std::printf("%zu %zu %zu %s\n", sizeof segments / sizeof *segments, sizeof words, sizeof board, board[2]);
    Segment copy = segments[0];
    copy.label[0] = 'O';
    segments[2] = copy;
    std::printf("%s %s %d %s\n", segments[0].label, segments[2].label, *inside, words[2]);
    Matrix fib = {1, 1, 1, 0};
    std::printf("%d %d\n", square(square(fib)).cell[0][0], fib.cell[0][0]);
    int cube[2][3][2] = {{{1}, {2, 3}}, {4, 5, 6}};
    int (*plane)[3][2] = cube + 1;
    std::printf("%d %d %d %td\n", cube[0][1][1], (*plane)[1][0], cube[1][2][1], plane - cube);
    Complex z = {1.5, -2};
    unsigned char raw[] = "\xff";
    std::printf("%g %d %d %d %zu\n", z.re * z.im, unnamed.range.hi, later[2], raw[0], sizeof raw);
}
