package stromvkg.launcher.curtailment;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.formats.text.Faults;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.settle.YearTables;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.curtailment.UnitResult;
import stromvkg.rules.curtailment.UnitTerms;

/** Allocates and settles a month of § 13k EnWG, offline. */
@Command(name = "curtailment", description = "Allocates and settles a month of § 13k EnWG, offline.")
public final class CurtailmentCommand implements Runnable {
    private record Result(YearMonth month, List<UnitResult> units, List<Finding> warnings) {}

    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "CASE", description = "The folder of the case.")
    private Path folder = Path.of("");

    @Option(names = "--json", description = "Prints JSON instead of a table.")
    private boolean json;

    @Option(names = "--explain", paramLabel = "UNIT", description = "Shows how this unit's amounts came about.")
    private @Nullable String explain;

    @Option(
            names = "--depth",
            paramLabel = "N",
            description = "The levels of an explanation to print as text; 1, the days, by default. JSON has all.")
    private int depth = 1;

    @Override
    public void run() {
        CaseMonth month = CaseMonth.of(folder);
        terminal.warn(month.warnings());
        if (explain != null) {
            explain(month, explain);
        } else if (json) {
            terminal.json(new Result(month.input().month(), month.results(), month.warnings()));
        } else {
            terminal.println(CaseMonth.title(month.input().month()) + "\n\n" + CaseMonth.table(month.results()));
        }
    }

    private void explain(CaseMonth month, String id) {
        UnitTerms unit = month.input().units().stream()
                .filter(candidate -> candidate.unit().value().equals(id))
                .findFirst()
                .orElseThrow(() -> Faults.refusal(
                        "unknown-unit", "--explain", "The case has no unit " + id + ".", "Name an id from case.yaml."));
        List<Derivation> derivations = month.settle(unit).explain(true);
        if (json) {
            terminal.json(derivations);
        } else {
            terminal.println(derivations.stream()
                    .map(amount -> YearTables.tree(amount, depth))
                    .collect(Collectors.joining("\n\n")));
        }
    }
}
