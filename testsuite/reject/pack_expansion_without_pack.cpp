// Checks that an expansion contains a pack.
void take(int);
template <class T> void one(T x) {
    take(x...); // error: the pattern of this expansion contains no parameter pack
}
int main() {}
