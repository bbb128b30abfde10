// Checks std::string by a seeded sequence of operations: text, capacity, results and error messages.
#include <cstdio>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

static unsigned long long seed = 1, digest = 0;
static unsigned roll(unsigned n) {
    seed = seed * 6364136223846793005ull + 1442695040888963407ull;
    return unsigned(seed >> 33) % n;
}
static void note(unsigned long long value) { digest = digest * 1000003 + value; }
static void note_text(std::string_view text) {
    for (char c : text) note((unsigned char)c);
    note(text.size());
}
static void note_sign(int order) { note(order < 0 ? 1 : order > 0 ? 2 : 3); }

static void change(int op, std::string& s, std::string& t) {
    size_t pos = roll(s.size() + 3), n = roll(20), from = roll(t.size() + 2), count = roll(30);
    size_t a = roll(s.size() + 1), b = a + roll(s.size() - a + 1);
    char c = char('a' + roll(3));
    const char* text = "abcabbcaacbbacabcabbcaacbbacab\xe9" + roll(32);
    switch (op) {
    case 0: s = t; break;
    case 1: s = text; break;
    case 2: s = c; break;
    case 3: s += t; break;
    case 4: s += text; break;
    case 5: s += c; break;
    case 6: s.append(t, from, count); break;
    case 7: s.append(n, c); break;
    case 8: s.append(s.data() + a, b - a); break;
    case 9: s.assign(t, from, count); break;
    case 10: s.assign(count, c); break;
    case 11: s.assign(s.data() + a, b - a); break;
    case 12: s.insert(pos, t); break;
    case 13: s.insert(pos, n, c); break;
    case 14: s.insert(pos, s.data() + a, b - a); break;
    case 15: note(*s.insert(s.begin() + a, c)); break;
    case 16: s.insert(s.begin() + a, t.begin(), t.end()); break;
    case 17: s.erase(pos, n); break;
    case 18: {
        auto next = s.erase(s.begin() + a, s.begin() + b);
        note(next - s.begin());
        break;
    }
    case 19: s.replace(pos, n, t, from, count); break;
    case 20: s.replace(pos, n, count, c); break;
    case 21: s.replace(pos, n, s.data() + a, b - a); break;
    case 22: s.replace(s.begin() + a, s.begin() + b, text); break;
    case 23: s.resize(count, c); break;
    case 24: s.reserve(4 * count); break;
    case 25: s.shrink_to_fit(); break;
    case 26: s.swap(t); break;
    case 27: s = s.substr(pos, count); break;
    case 28: s = t + text + c; break;
    case 29: s = c + t + (text + s); break;
    case 30: s = std::string(t, from, count); break;
    case 31: s = std::string(t.rbegin(), t.rend()); break;
    case 32: if (&s != &t) s = std::move(t); break;
    case 33: if (!s.empty()) s.pop_back(); break;
    case 34: note(s.at(pos)); break;
    case 35: note(std::erase(s, c)); break;
    case 36: s.assign(t.begin(), t.end()); break;
    case 37: s.insert(pos, t, from, count); break;
    case 38: s += std::string_view(t).substr(from, count); break;
    default: s.clear();
    }
}

static void search(const std::string& s, const std::string& t) {
    std::string key = t.substr(0, roll(4));
    size_t pos = roll(8) ? roll(s.size() + 2) : std::string::npos;
    note(s.find(key, pos));
    note(s.rfind(key, pos));
    note(s.find('b', pos));
    note(s.rfind('b', pos));
    note(s.find_first_of(key, pos));
    note(s.find_last_of(key.c_str(), pos));
    note(s.find_first_not_of(key, pos));
    note(s.find_last_not_of(std::string_view(key), pos));
    note(s.starts_with(key) + 2 * s.ends_with(key));
    note((s < t) + 2 * (s == t) + 4 * (s.c_str() >= t) + 8 * (s > t.c_str()));
    note_sign(s.compare(t));
    note_sign(s.compare(pos, 5, t));
}

int main() {
    std::string strings[3];
    for (int step = 1; step <= 20000; step++) {
        std::string& s = strings[roll(3)];
        std::string& t = strings[roll(3)];
        int op = roll(40);
        try {
            change(op, s, t);
            search(s, t);
        } catch (const std::out_of_range& e) {
            note_text(e.what());
        }
        if (s.size() > 200) s.erase(roll(20));
        note_text(s);
        note_text(t);
        note(s.capacity());
        note(t.capacity());
        note(s.c_str()[s.size()]);
#ifdef TRACE
        std::printf("op %d %zu/%zu %zu/%zu %llx\n", op, s.size(), s.capacity(), t.size(), t.capacity(), digest);
        digest = 0;
#endif
        if (step % 2000 == 0) std::printf("%d %llx %zu\n", step, digest, s.size());
    }
}
