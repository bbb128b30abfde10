// Checks that static_cast does not reinterpret.
int main() {
    float f = 1;
    return *static_cast<int *>(&f); // error: invalid static_cast from 'float *' to 'int *'
}
