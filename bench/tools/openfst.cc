// One cell of the table for OpenFst: see cell.js. Its input is one machine a line, as numbers.
#include <fst/fstlib.h>

#include <chrono>
#include <climits>
#include <fstream>
#include <iostream>
#include <iterator>
#include <sstream>

using namespace fst;

// A sorted DFA, which Equivalent and Difference need. Label 0 is ε, so the symbols are 1 and 2.
StdVectorFst build(const std::vector<int>& numbers) {
  StdVectorFst machine;
  const int states = numbers[0];
  machine.ReserveStates(states);
  for (int state = 0; state < states; state++) {
    machine.AddState();
    if (numbers[3 + state]) machine.SetFinal(state, TropicalWeight::One());
  }
  machine.SetStart(numbers[1]);
  for (size_t at = 3 + states; at < numbers.size(); at += 3) {
    machine.AddArc(numbers[at], StdArc(numbers[at + 1] + 1, numbers[at + 1] + 1, TropicalWeight::One(), numbers[at + 2]));
  }
  if (numbers[2]) return machine;
  StdVectorFst dfa;
  Determinize(machine, &dfa);
  ArcSort(&dfa, ILabelCompare<StdArc>());
  return dfa;
}

// Breadth first through the lazy difference, up to the length of the best word so far.
int shortestOnlyIn(const StdVectorFst& has, const StdVectorFst& lacks, int best) {
  DifferenceFst<StdArc> difference(has, lacks);
  std::vector<int> level{difference.Start()};
  std::unordered_set<int> seen(level.begin(), level.end());
  for (int length = 0; length < best && !level.empty(); length++) {
    std::vector<int> later;
    for (int state : level) {
      if (difference.Final(state) != TropicalWeight::Zero()) return length;
      for (ArcIterator<DifferenceFst<StdArc>> arc(difference, state); !arc.Done(); arc.Next()) {
        if (seen.insert(arc.Value().nextstate).second) later.push_back(arc.Value().nextstate);
      }
    }
    level.swap(later);
  }
  return best;
}

int main(int, char** arguments) {
  std::vector<std::vector<int>> machines;
  std::ifstream file(arguments[1]);
  for (std::string line; std::getline(file, line);) {
    std::istringstream numbers(line);
    machines.emplace_back(std::istream_iterator<int>(numbers), std::istream_iterator<int>());
  }
  while (true) {
    std::vector<int> lengths;
    const auto start = std::chrono::steady_clock::now();
    for (size_t i = 0; i < machines.size(); i += 2) {
      const StdVectorFst a = build(machines[i]), b = build(machines[i + 1]);
      lengths.push_back(Equivalent(a, b) ? -1 : shortestOnlyIn(b, a, shortestOnlyIn(a, b, INT_MAX)));
    }
    const std::chrono::duration<double, std::milli> ms = std::chrono::steady_clock::now() - start;
    std::cout << "{\"ms\":" << ms.count() << ",\"lengths\":[";
    for (size_t i = 0; i < lengths.size(); i++) std::cout << (i ? "," : "") << lengths[i];
    std::cout << "]}" << std::endl;
  }
}
