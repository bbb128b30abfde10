// Checks that two using-directives can make a name ambiguous.
namespace a { int size; }
namespace b { int size; }
using namespace a;
using namespace b;
int main() {
    return size; // error: ambiguous
}
