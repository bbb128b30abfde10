// Checks that packs expanded together have one length.
template <class... A> struct Zip {
    template <class... B> static int size() { return ((sizeof(A) * sizeof(B)) + ...); } // error
};
int main() { return Zip<int, int>::size<char>(); }
