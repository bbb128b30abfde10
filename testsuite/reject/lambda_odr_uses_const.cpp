// Checks that the address of a constant needs a capture.
int main(){const int n=1;
auto f=[]{return &n;};  // error: 'n' is not captured
}
