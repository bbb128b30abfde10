// Checks that a friend's derived class is no friend.
class Vault { int gold = 0; friend struct Keeper; };
struct Keeper {};
struct Heir : Keeper {
    int take(Vault &v) { return v.gold; } // error: private
};
int main() {}
