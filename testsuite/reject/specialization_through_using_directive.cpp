// Checks [temp.expl.spec]/3.
namespace a { template <class T> void f(T) {} }
using namespace a;
template <> void f(int) {} // error: needs a qualified name
int main() {}
