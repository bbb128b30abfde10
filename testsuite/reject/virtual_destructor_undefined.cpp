// Checks that a virtual destructor without a definition is reported as that.
struct Window {
    virtual ~Window(); // error: undefined reference to 'Window::~Window
};
int main() { delete new Window; }
