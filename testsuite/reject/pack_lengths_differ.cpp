// Checks that packs expanded together have one length.
template <class... A> struct Zip {
    template <class... B> static int size() { return ((sizeof(A) * sizeof(B)) + ...); } // error: the packs of this expansion have different lengths
};
int main() { return Zip<int, int>::size<char>(); }
