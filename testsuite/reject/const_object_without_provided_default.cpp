// [dcl.init.general]/7: it is the default constructor that must be the user's.
struct Count {
    Count() = default;
    Count(int);
    int n;
};
const Count count; // error: uninitialized const variable
