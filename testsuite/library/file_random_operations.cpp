// Checks file streams in every open mode by a seeded sequence of reads, writes and seeks.
#include <cstdio>
#include <fstream>
#include <streambuf>
#include <string>

static unsigned long long seed = 11, digest = 0;
static unsigned roll(unsigned n) {
    seed = seed * 6364136223846793005ull + 1442695040888963407ull;
    return unsigned(seed >> 33) % n;
}
static void note(long long value) { digest = digest * 1000003 + value; }
static void note_text(const std::string& text) {
    for (char c : text) note(c);
    note(text.size());
}

int main() {
    const char* path = "file_random_operations.tmp";
    for (int round = 1; round <= 1500; round++) {
        std::ofstream(path) << "12 words\nand 3.5 more\n77";
        std::ios::openmode mode = roll(2) ? std::ios::in | std::ios::out : std::ios::openmode(roll(64));
        std::fstream f(path, mode);
        note(f.is_open());
        for (int i = 0; i < 10; i++) {
            int op = roll(12), n = roll(30), number = -1;
            char buffer[32] = {};
            std::string text;
            switch (op) {
            case 0: f >> number; break;
            case 1: f >> text; break;
            case 2: std::getline(f, text); break;
            case 3: f.read(buffer, n); break;
            case 4: number = f.get(); break;
            case 5: if (f.get() != EOF) number = f.unget().peek(); break;
            case 6: f << n << ' ' << std::flush; break;
            case 7: f.write("abcdefgh", n % 8 + 1).flush(); break;
            case 8: f.seekg(n); break;
            case 9: f.seekp(-n, std::ios::end); break;
            case 10: number = int(f.tellg()); break;
            default: f.ignore(n, ' ');
            }
            note(number);
            note_text(text + buffer);
            note(f.rdstate());
#ifdef TRACE
            std::printf("%d mode %d op %d n %d number %d state %d %llx\n", i, int(mode), op, n, number, int(f.rdstate()), digest);
            digest = 0;
#endif
            f.clear();
        }
        f.close();
        note(f.rdstate());
        std::ifstream in(path);
        note_text(std::string(std::istreambuf_iterator<char>(in), {}));
        if (round % 150 == 0) std::printf("%d %llx\n", round, digest);
    }
    std::remove(path);
}
