// Checks a hierarchy as people write it: interfaces, mixins over a shared base, cloning and double dispatch.
#include <cstdio>

class Entity {
    const char *name_;
protected:
    int health = 10;
public:
    explicit Entity(const char *name) : name_(name) {}
    virtual ~Entity() = default;
    const char *name() const { return name_; }
    virtual Entity *clone() const = 0;
    virtual void update() { std::printf("%s (%d)", name_, health); }
    virtual void hit(int damage) { health -= damage; }
    virtual void attack(Entity &other) { other.hit(1); }
};

class Flying : public virtual Entity {
    int altitude = 0;
protected:
    Flying() : Entity("unused") {}
    void climb() { std::printf(" at %d", altitude += 5); }
public:
    void update() override { Entity::update(); climb(); }
    void hit(int damage) override { Entity::hit(altitude > 5 ? 0 : damage); }
};

class Armed : public virtual Entity {
    int shots;
protected:
    explicit Armed(int n) : Entity("unused"), shots(n) {}
    void count() const { std::printf(" with %d shots", shots); }
public:
    void update() override { Entity::update(); count(); }
    void attack(Entity &other) override { shots > 0 ? (--shots, other.hit(4)) : Entity::attack(other); }
};

struct Bat : Flying { Bat() : Entity("bat") {} Bat *clone() const override { return new Bat(*this); } };
struct Turret : Armed { Turret() : Entity("turret"), Armed(1) {} Turret *clone() const override { return new Turret(*this); } };
struct Dragon : Flying, Armed {
    Dragon() : Entity("dragon"), Armed(2) { health = 30; }
    Dragon *clone() const override { return new Dragon(*this); }
    void update() override { Flying::update(); count(); }
};

int main() {
    Entity *world[4] = {new Bat, new Turret, new Dragon};
    world[3] = world[2]->clone();
    for (int round = 0; round < 3; round++) {
        for (int i = 0; i < 4; i++) world[i]->attack(*world[(i + 1) % 4]);
        for (Entity *e : world) { e->update(); std::printf("; "); }
        std::puts("");
    }
    for (Entity *e : world) delete e;
}
