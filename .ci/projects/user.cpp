#include <lanerng.hpp>
#include <random>

int main() { return lanerng::mt19937(7)() != std::mt19937(7)(); }
