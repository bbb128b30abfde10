// Checks that a shared_ptr without a deleter uses a delete-expression, and not a specialization of default_delete.
#include <cstdio>
#include <memory>

struct Handle {
    ~Handle() { std::puts("destroyed"); }
};
template <> struct std::default_delete<Handle> {
    void operator()(Handle* h) const {
        std::puts("specialized");
        delete h;
    }
};

int main() {
    std::shared_ptr<Handle> plain(new Handle);
    std::printf("%d\n", std::get_deleter<std::default_delete<Handle>>(plain) != nullptr);
    plain.reset(new Handle);
    std::shared_ptr<Handle> adopted(std::make_unique<Handle>());
    std::shared_ptr<Handle[]> several(new Handle[2]);
}
