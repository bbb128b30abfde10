// [dcl.init.list]/3.10: the temporary is copy-list-initialized.
struct Size {
    explicit Size(int);
};
const Size &size{1}; // error: would use an explicit constructor
