// Checks that a key function instantiates the virtual functions that its class inherits.
#include <cstdio>
template <class T> struct R {
    static inline bool reg = (puts("registered"), true);
    virtual bool touch() { return reg; }
};
struct B : R<B> {
    virtual void key();
};
void B::key() {}
int main() { puts("main"); }
