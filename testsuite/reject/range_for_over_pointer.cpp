// Checks that a pointer is not a range.
int sum(int values[3]) {
    int total = 0;
    for (int n : values) total += n; // error: cannot iterate over 'int *'
    return total;
}
int main() {}
