// Checks that an expansion contains a pack.
void take(int);
template <class T> void one(T x) {
    take(x...); // error
}
int main() {}
