// Checks that catch (...) is the last handler.
int main() {
    try {} catch (...) {} catch (int) {} // error: 'catch (...)' must be the last handler
}
