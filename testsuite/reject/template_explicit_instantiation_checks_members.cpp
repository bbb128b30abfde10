// Checks that explicit instantiation instantiates every member.
template <class T> struct Box {
    int size(T x) { return x.size(); } // error: 'int', which is not a class
};
template struct Box<int>;
int main() {}
