// [dcl.init.ref]/5.4.1: the reference is bound to what the conversion function gives.
struct Cell {
    operator int &();
};
int &&value = Cell(); // error: cannot bind a reference of type 'int &&' to an lvalue
