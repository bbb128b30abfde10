// Checks that catch (...) is the last handler.
int main() {
    try {} catch (...) {} catch (int) {} // error
}
