// Checks that an automatic object needs an accessible destructor.
class Heap { ~Heap() {} };
int main() {
    Heap h; // error: 'Heap::~Heap()' is private within this context
}
