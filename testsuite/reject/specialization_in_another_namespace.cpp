// Checks [temp.expl.spec]/3.
namespace a { template <class T> struct S {}; }
namespace b {
template <> struct a::S<int> {}; // error: must be in a scope that encloses its template
}
int main() {}
