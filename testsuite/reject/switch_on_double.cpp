// Checks that a switch needs an integer or an enum.
int main() {
    double x = 1;
    switch (x) {} // error: the condition of a switch cannot have type 'double'
}
