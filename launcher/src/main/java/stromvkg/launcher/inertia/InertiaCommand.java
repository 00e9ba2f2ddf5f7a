package stromvkg.launcher.inertia;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.formats.inertia.InertiaCase;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.settle.YearTables;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaResult;

/** Settles a year of Momentanreserve, offline. */
@Command(name = "inertia", description = "Settles a year of Momentanreserve, offline.")
public final class InertiaCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "CASE", description = "The folder of the case.")
    private Path folder = Path.of("");

    @Option(names = "--json", description = "Prints JSON, with every derivation, instead of tables.")
    private boolean json;

    @Option(
            names = "--explain",
            paramLabel = "UNIT",
            description = "Shows how this unit's or group's remuneration came about.")
    private @Nullable String explain;

    @Override
    public void run() {
        InertiaCase inertia = InertiaCase.read(folder);
        terminal.warn(inertia.warnings());
        List<InertiaResult> results = inertia.settle().stream()
                .filter(result -> explain == null || result.unit().value().equals(explain))
                .toList();
        if (results.isEmpty()) {
            throw Refusal.invalid(Finding.of("unknown-unit", "The case has no offer of " + explain + ".")
                    .at("--explain")
                    .withRemedy("Name a unit or group from the table."));
        }
        if (json) {
            terminal.json(InertiaTables.outcome(inertia.year(), results).json());
        } else if (explain == null) {
            terminal.println(InertiaTables.outcome(inertia.year(), results).text());
        } else {
            results.forEach(result -> terminal.println(YearTables.tree(result.derivation(), Integer.MAX_VALUE)));
        }
    }
}
