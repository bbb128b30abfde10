// Checks conversions of member pointers down a single inheritance chain and back up.
#include <cstdio>

struct A {
    int first = 1, field = 2;
    int get(int add) const { return field + add; }
};
struct B : A {
    int own = 3;
    int twice(int add) const { return 2 * own + add; }
};
struct WithVptr : B { virtual void shifts_the_base() {} };

int main() {
    int A::*in_a = &A::field;
    int B::*in_b = in_a;
    int WithVptr::*in_v = in_b;
    A a;
    B b;
    WithVptr v;
    b.*in_b = 20;
    v.*in_v = 200;
    std::printf("%d %d %d %d\n", a.*in_a, b.*in_a, b.field, v.*in_a);

    int A::*back = (int A::*)in_b;
    int A::*far_back = static_cast<int A::*>(in_v);
    std::printf("%d %d %d %d\n", a.*back, a.*far_back, back == in_a, far_back == in_v);

    int A::*foreign = static_cast<int A::*>(&B::own);
    A &part = v;
    std::printf("%d %d\n", part.*foreign, foreign == in_a);

    int (WithVptr::*call)(int) const = &A::get;
    std::printf("%d\n", (v.*call)(1));
    call = &B::twice;
    auto narrowed = static_cast<int (A::*)(int) const>(call);
    std::printf("%d %d\n", (v.*call)(1), (part.*narrowed)(2));
}
