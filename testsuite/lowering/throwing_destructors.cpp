// Destructors that throw: all else that was built is still destroyed, and memory is freed.
#include <cstdio>
struct Loud { int id; ~Loud() { printf("-%d ", id); } };
struct Bomb { int id; ~Bomb() noexcept(false) { printf("boom%d ", id); if (id > 0) throw id; } };
struct Holder { Loud a{1}; Bomb b{2}; Loud c{3}; };
struct Poly { virtual ~Poly() noexcept(false) { throw 9; } static void operator delete(void* p) { printf("freed "); ::operator delete(p); } };
Loud make(const Bomb&) { return Loud{7}; }
Loud result() { Bomb b{5}; Loud keep{4}; return Loud{6}; }
void variable() { Loud made = make(Bomb{8}); printf("not reached "); }
void array() { Bomb bombs[3] = {{0}, {1}, {0}}; }
void loop() { for (int i = 0; i < 2; i++) { Loud l{i}; Bomb b{i}; continue; } }
void member() { Holder h; }
void heap() { Poly* p = new Poly; delete p; }
void temporaries() { (void)(Loud{1}.id + Bomb{2}.id); printf("not reached "); }
template <class F> void attempt(F f) { try { f(); } catch (int n) { printf("caught %d\n", n); } }
int main() { attempt(result); attempt(variable); attempt(array); attempt(loop); attempt(member); attempt(heap); attempt(temporaries); }
