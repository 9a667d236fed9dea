import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One cell of the table for dk.brics.automaton: see cell.js. Its input is one machine a line, as numbers. */
public class Brics {
  static Automaton build(int[] numbers) {
    int at = 0;
    State[] states = new State[numbers[at++]];
    Arrays.setAll(states, i -> new State());
    Automaton automaton = new Automaton();
    automaton.setInitialState(states[numbers[at++]]);
    automaton.setDeterministic(numbers[at++] == 1);
    for (State state : states) state.setAccept(numbers[at++] == 1);
    for (; at < numbers.length; at += 3) {
      states[numbers[at]].addTransition(new Transition((char) ('a' + numbers[at + 1]), states[numbers[at + 2]]));
    }
    automaton.restoreInvariant();
    return automaton;
  }

  static int shortestOnlyIn(Automaton has, Automaton lacks) {
    return has.subsetOf(lacks) ? Integer.MAX_VALUE : has.minus(lacks).getShortestExample(true).length();
  }

  public static void main(String[] args) throws Exception {
    List<int[]> machines = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      machines.add(Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray());
    }
    while (true) {
      int[] lengths = new int[machines.size() / 2];
      long start = System.nanoTime();
      for (int i = 0; i < lengths.length; i++) {
        Automaton a = build(machines.get(2 * i)), b = build(machines.get(2 * i + 1));
        int length = Math.min(shortestOnlyIn(a, b), shortestOnlyIn(b, a));
        lengths[i] = length == Integer.MAX_VALUE ? -1 : length;
      }
      double ms = (System.nanoTime() - start) / 1e6;
      System.out.println("{\"ms\":" + ms + ",\"lengths\":" + Arrays.toString(lengths) + "}");
    }
  }
}
