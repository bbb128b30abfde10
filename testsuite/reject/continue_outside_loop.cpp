// Checks that a switch alone gives continue no target.
int main(int argc, char **) {
    switch (argc) {
    case 1: continue; // error: 'continue' is not in a loop
    }
}
