// [dcl.init.general]/15
int row[2](1, 2, 3); // error: too many initializers
