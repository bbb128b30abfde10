// Checks that an #if needs its #endif.
int main() {}
#ifndef GUARD // error: this conditional has no #endif
int guarded;
