// Checks that an #if needs its #endif.
int main() {}
#ifndef GUARD // error
int guarded;
