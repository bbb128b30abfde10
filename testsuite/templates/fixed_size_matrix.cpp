// Checks a matrix whose dimensions are template arguments, with unrolling by recursion and >> in argument lists.
#include <cstddef>
#include <cstdio>
#include <type_traits>

template <class T, std::size_t R, std::size_t C>
struct Matrix {
    T cell[R][C];
    T &operator()(std::size_t r, std::size_t c) { return cell[r][c]; }
    const T &operator()(std::size_t r, std::size_t c) const { return cell[r][c]; }
    static Matrix identity() requires(R == C) {
        Matrix m{};
        for (std::size_t i = 0; i < R; i++) m(i, i) = 1;
        return m;
    }
    Matrix<T, C, R> transposed() const {
        Matrix<T, C, R> out;
        for (std::size_t i = 0; i < R * C; i++) out(i % C, i / C) = cell[i / C][i % C];
        return out;
    }
};

template <class A, class B, std::size_t R, std::size_t N, std::size_t C>
auto operator*(const Matrix<A, R, N> &a, const Matrix<B, N, C> &b) {
    Matrix<std::common_type_t<A, B>, R, C> out{};
    for (std::size_t r = 0; r < R; r++)
        for (std::size_t c = 0; c < C; c++)
            for (std::size_t k = 0; k < N; k++) out(r, c) += a(r, k) * b(k, c);
    return out;
}

template <unsigned E, class M> M power(const M &m) {
    if constexpr (E == 0) return M::identity();
    else if constexpr (E & 1) return m * power<E - 1>(m);
    else return power<(E >> 1)>(m * m);
}

template <class T, std::size_t R, std::size_t C> void print(const Matrix<T, R, C> &m) {
    for (auto &row : m.cell) {
        for (T x : row) std::printf("%g ", double(x));
        std::printf("| ");
    }
    std::printf("%zux%zu\n", R, C);
}

int main() {
    Matrix<int, 2, 3> a{{{1, 2, 3}, {4, 5, 6}}};
    print(a * a.transposed());
    print(a * Matrix<double, 3, 1>{0.5, 0.25, 1});
    print(power<20>(Matrix<long, 2, 2>{1, 1, 1, 0}));
    std::printf("%zu\n", sizeof(Matrix<Matrix<Matrix<char, 1, 2>, 3, 1>, (4 > 2), 5>));
}
