// [dcl.init.string]/1
char16_t text[] = "narrow"; // error: must be initialized with a braced list
