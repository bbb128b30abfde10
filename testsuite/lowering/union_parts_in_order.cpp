// Parts of different members of a union can be one object, so an assignment reads the one before it changes the other.
#include <cstdio>

struct A {
    int k;
};
struct B {
    int k;
};
struct Derived : B {};
union U {
    A a;
    B b;
    Derived derived;
    int first[2];
    int second[2];
};

void show(int (&t)[3]) {
    std::printf("%d %d %d\n", t[0], t[1], t[2]);
    t[0] = t[1] = t[2] = 0;
}

int main() {
    int t[3] = {};
    U u{{1}};
    t[u.a.k++] = u.b.k;
    show(t);
    t[u.a.k--] = u.derived.k;
    show(t);
    U *p = &u;
    t[p->first[0]++] = p->a.k;
    show(t);
    t[p->first[0]--] = *p->second;
    show(t);
}
