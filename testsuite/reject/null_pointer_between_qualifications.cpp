// [over.ics.rank]/3.2.5 does not order the conversions of a null pointer constant.
void f(int *);
void f(const int *);
void g() { f(nullptr); } // error: is ambiguous
