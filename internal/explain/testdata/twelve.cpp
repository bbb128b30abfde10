// Twelve classes: shared and repeated bases, a virtual primary base, an empty base and a covariant result.
#include <cstdio>

struct Object {
    virtual ~Object() {}
    virtual const char *kind() const { return "Object"; }
    virtual Object *self() { return this; }
};
struct NonCopyable {};
struct Counted {
    int references = 0;
    virtual void retain() { references++; }
};
struct Named : virtual Object {
    const char *name = "";
    const char *kind() const override { return "Named"; }
};
struct Drawable : virtual Object {
    short layer = 0;
    virtual void draw(int x, int y) const = 0;
};
struct Listener : virtual Object, Counted {
    unsigned mask : 12, enabled : 1;
    virtual bool handle(char) { return false; }
};
struct Widget : virtual Named, virtual Drawable, NonCopyable {
    int width = 0, height = 0;
    void draw(int, int) const override {}
};
struct Clickable : virtual Widget, virtual Listener {
    char pressed = 0;
    bool handle(char key) override { return key == ' '; }
};
struct Scrollable : virtual Widget, virtual Listener {
    double position = 0;
    ~Scrollable() override { std::printf("leaving a %s\n", kind()); }
};
struct Document : virtual Named, Counted {
    char title[20] = {};
};
struct TextView : Clickable, Scrollable {
    int caret = 0;
    void draw(int x, int y) const override { std::printf("%d %d\n", x, y); }
};
struct Editor : TextView, Document {
    bool dirty = false;
    const char *kind() const override { return "Editor"; }
    Editor *self() override { return this; }
};

int main() {
    Editor editor;
    int Widget::*in_widget = &Widget::height;
    int Editor::*in_editor = in_widget;
    Object &object = editor;
    std::printf("%s %d\n", object.self()->kind(), editor.*in_editor);
}
