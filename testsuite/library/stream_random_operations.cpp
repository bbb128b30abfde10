// Checks the state, position and results of string streams by a seeded sequence of operations on random text.
#include <cstdio>
#include <iomanip>
#include <sstream>

static unsigned long long seed = 7, digest = 0;
static unsigned roll(unsigned n) {
    seed = seed * 6364136223846793005ull + 1442695040888963407ull;
    return unsigned(seed >> 33) % n;
}
static void note(long long value) { digest = digest * 1000003 + value; }
static void note_text(const std::string& text) {
    for (char c : text) note(c);
    note(text.size());
}

static std::string random_text() {
    static const char* const pieces[] = {"0", "1", "42", "-", "+", " ", " ", "\n", ".", "e", "E5", "x", "0x", "ff", "true", "fal", "false",
                                         "32768", "2147483648", "18446744073709551616", "1e400", ",", "089", "\t"};
    std::string text;
    for (int n = roll(8); n > 0; n--) text += pieces[roll(24)];
    return text;
}

template <class T> void extract(std::istream& in) {
    T value = 1;
    in >> value;
    char text[60];
    std::snprintf(text, sizeof text, "%.21Lg", (long double)value);
    note_text(text);
}

static void step(int op, std::stringstream& s) {
    char buffer[12] = "untouched";
    std::string text = "old";
    int n = roll(8);
    switch (op) {
    case 0: extract<int>(s); break;
    case 1: extract<short>(s); break;
    case 2: extract<unsigned>(s); break;
    case 3: extract<long long>(s); break;
    case 4: extract<unsigned long>(s); break;
    case 5: extract<double>(s); break;
    case 6: extract<float>(s); break;
    case 7: extract<bool>(s); break;
    case 8: extract<char>(s); break;
    case 9: s >> text; break;
    case 10: s >> std::setw(n) >> text; break;
    case 11: s >> std::setw(n) >> buffer; break;
    case 12: std::getline(s, text); break;
    case 13: std::getline(s, text, ' '); break;
    case 14: note(s.get()); break;
    case 15: note(s.peek()); break;
    case 16: s.get(buffer, n); break;
    case 17: s.getline(buffer, n, ' '); break;
    case 18: s.ignore(n); break;
    case 19: s.ignore(n, ' '); break;
    case 20: s.read(buffer, n); break;
    case 21: note(s.readsome(buffer, n)); break;
    case 22: s.unget(); break;
    case 23: s.putback('1'); break;
    case 24: s >> std::ws; break;
    case 25: note(s.tellg()); break;
    case 26: s.seekg(n); break;
    case 27: s.seekg(n - 5, roll(2) ? std::ios::cur : std::ios::end); break;
    case 28: note(s.tellp()); break;
    case 29: s.seekp(n); break;
    case 30: s.seekp(n - 5, roll(2) ? std::ios::cur : std::ios::end); break;
    case 31: s << random_text(); break;
    case 32: s << n * 37 << std::endl; break;
    case 33: s.str(random_text()); break;
    case 34: s >> std::setbase(n < 2 ? 8 : n < 4 ? 16 : n < 6 ? 10 : 0); break;
    case 35: s >> (n % 2 ? std::boolalpha : std::noboolalpha) >> (n < 2 ? std::noskipws : std::skipws); break;
    case 36: s.setstate(n < 4 ? std::ios::eofbit : std::ios::badbit); break;
    default: s.flush();
    }
    note_text(text);
    note_text(std::string(buffer, sizeof buffer));
}

int main() {
    const std::ios::openmode modes[] = {std::ios::in | std::ios::out, std::ios::in | std::ios::out | std::ios::ate, std::ios::in, std::ios::out};
    for (int round = 1; round <= 6000; round++) {
        std::ios::openmode mode = modes[roll(8) ? roll(2) : 2 + roll(2)];
        std::stringstream s(random_text(), mode);
        for (int i = 0; i < 12; i++) {
            int op = roll(38);
            step(op, s);
            note(s.rdstate());
            note(s.gcount());
            note(s.width());
            note_text(s.str());
#ifdef TRACE
            std::string shown = s.str();
            for (char& c : shown) if (c == '\n') c = '|';
            std::printf("%d mode %d op %d state %d count %ld flags %x [%s] %llx\n", i, int(mode), op, int(s.rdstate()), s.gcount(), int(s.flags()),
                        shown.c_str(), digest);
            digest = 0;
#endif
            if (roll(4)) s.clear();
        }
        if (round % 600 == 0) std::printf("%d %llx\n", round, digest);
    }
}
