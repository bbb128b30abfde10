// Checks that char** does not convert to const char**.
int main(int, char **argv) {
    const char **view = argv; // error: cannot convert 'char **' to 'const char **'
    return view == nullptr;
}
